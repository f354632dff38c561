//! Pumps a run in animation frames, and has the page drawn once after each.

mod pacer;

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use pacer::Pacer;
use sudoku_lab::internal::Speed;
use sudoku_lab::{Puzzle, Run, Settings, Status};
use yew::prelude::*;

use crate::browser::now;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    RunOrPause,
    Step,
    Reset,
    /// Ends the run, so that the exact solver's answer can take its place.
    SolveNow,
}

/// The run of one puzzle, settings and seed. When any of those changes, the player is dropped, and
/// its pending frame with it.
pub struct Player {
    puzzle: Rc<Puzzle>,
    settings: Settings,
    seed: u64,
    speed: Cell<Speed>,
    redraw: UseForceUpdateHandle,
    /// Absent until the user starts it.
    run: RefCell<Option<Run>>,
    is_playing: Cell<bool>,
    wants_solution: Cell<bool>,
    /// The step that the run is working towards.
    target: Cell<u64>,
    pacer: RefCell<Pacer>,
    frame: Cell<Option<AnimationFrame>>,
}

#[hook]
pub fn use_player(puzzle: &Rc<Puzzle>, settings: &Settings, seed: u64, speed: Speed) -> Rc<Player> {
    let redraw = use_force_update();
    let player =
        use_memo((puzzle.clone(), settings.clone(), seed), |(puzzle, settings, seed)| Player {
            puzzle: puzzle.clone(),
            settings: settings.clone(),
            seed: *seed,
            speed: speed.into(),
            redraw,
            run: None.into(),
            is_playing: false.into(),
            wants_solution: false.into(),
            target: 0.into(),
            pacer: RefCell::default(),
            frame: None.into(),
        });
    player.speed.set(speed);
    player
}

impl Player {
    pub fn run(&self) -> Ref<'_, Option<Run>> {
        self.run.borrow()
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing.get()
    }

    pub fn wants_solution(&self) -> bool {
        self.wants_solution.get()
    }

    pub fn is_finished(&self) -> bool {
        self.run().as_ref().is_some_and(|run| run.status() != Status::Running)
    }

    fn steps(&self) -> u64 {
        self.run().as_ref().map_or(0, Run::steps)
    }

    pub fn obey(self: &Rc<Self>, command: Command) {
        let was_playing = self.is_playing.replace(false);
        let is_stepping = self.frame.take().is_some() && !was_playing;
        self.wants_solution.set(command == Command::SolveNow);
        match command {
            Command::Reset | Command::SolveNow => *self.run.borrow_mut() = None,
            Command::RunOrPause if was_playing => {}
            Command::RunOrPause => {
                self.run.borrow_mut().take_if(|run| run.status() != Status::Running);
                self.is_playing.set(self.ensure_run());
                self.pacer.borrow_mut().resume();
                self.target.set(0);
                self.request_frame();
            }
            Command::Step => {
                self.ensure_run();
                // Clicks that come while a long step is under way queue up behind it.
                self.target.set(1 + if is_stepping { self.target.get() } else { self.steps() });
                self.pump();
            }
        }
        self.redraw.force_update();
    }

    /// Returns false if there is no run, because the settings do not go together.
    fn ensure_run(&self) -> bool {
        let mut run = self.run.borrow_mut();
        if run.is_none() {
            *run = Run::new(&self.puzzle, &self.settings, self.seed).ok();
        }
        run.is_some()
    }

    fn request_frame(self: &Rc<Self>) {
        let player = Rc::downgrade(self);
        self.frame.set(Some(request_animation_frame(move |timestamp| {
            if let Some(player) = player.upgrade() {
                player.on_frame(timestamp);
            }
        })));
    }

    fn on_frame(self: &Rc<Self>, timestamp: f64) {
        let steps = self.steps();
        if self.is_playing() {
            // Steps that did not fit in earlier frames are forgiven, but one that is due is finished.
            let due = self.pacer.borrow_mut().steps_due(timestamp, self.speed.get());
            self.target.set(steps.saturating_add(due.max(u64::from(self.target.get() > steps))));
        }
        self.pump();
        if self.steps() != steps || self.is_finished() {
            self.redraw.force_update();
        }
    }

    /// Works towards the target for as long as a frame allows, and asks for the next if need be.
    fn pump(self: &Rc<Self>) {
        self.frame.take();
        let target = self.target.get();
        let mut run = self.run.borrow_mut();
        let Some(run) = run.as_mut() else { return };
        self.pacer.borrow_mut().spend(now, |work| {
            let status = run.advance_within(target.saturating_sub(run.steps()), work);
            status == Status::Running && run.steps() < target
        });
        if run.status() != Status::Running {
            self.is_playing.set(false);
        } else if self.is_playing() || run.steps() < target {
            self.request_frame();
        }
    }
}
