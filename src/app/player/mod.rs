//! Pumps a run or a race in animation frames, and has the page drawn at most once after each.

mod cadence;
mod pacer;
mod show;

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use pacer::Pacer;
pub use show::Show;
use sudoku_lab::internal::{Landmark, Speed};
use yew::prelude::*;

use crate::browser::now;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    RunOrPause,
    Pause,
    /// Runs, once any seek under way has arrived.
    Resume,
    Step,
    Back,
    Seek(u64),
    RunTo(Landmark),
    Reset,
    /// Goes on by one revision of the step's inference or, past the last, to the next step's first.
    Finer {
        revisions: usize,
    },
    /// Ends the run, so that the exact solver's answer can take its place.
    SolveNow,
}

/// What a player is doing.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Paused,
    Playing,
    RunningTo(Landmark),
    /// Finishing steps that were asked for one by one.
    Stepping,
    /// Replaying towards a step, from this one.
    Seeking(u64),
    ShowingSolution,
}

/// Plays one show. When what that is made from changes, the player is dropped, and its pending
/// frame with it.
pub struct Player<S> {
    /// Returns `None` if the settings do not go together.
    start: Box<dyn Fn() -> Option<S>>,
    speed: Cell<Speed>,
    redraw: UseForceUpdateHandle,
    /// Absent until the user starts it.
    show: RefCell<Option<S>>,
    mode: Cell<Mode>,
    /// The step that the show is working towards.
    target: Cell<u64>,
    /// The revision on view, if the user is walking through a step's inference.
    revision: Cell<Option<usize>>,
    plays_on_arrival: Cell<bool>,
    /// Whether the show has moved since the page was last drawn.
    is_stale: Cell<bool>,
    pacer: RefCell<Pacer>,
    frame: Cell<Option<AnimationFrame>>,
}

/// A player, and a callback to it that stays equal from frame to frame.
#[hook]
pub fn use_player<T, S>(
    source: T,
    start: fn(&T) -> Option<S>,
    speed: Speed,
) -> (Rc<Player<S>>, Callback<Command>)
where
    T: Clone + PartialEq + 'static,
    S: Show,
{
    let redraw = use_force_update();
    let pair = use_memo(source, |source| {
        let source = source.clone();
        let player = Rc::new(Player {
            start: Box::new(move || start(&source)),
            speed: speed.into(),
            redraw,
            show: None.into(),
            mode: Mode::Paused.into(),
            target: 0.into(),
            revision: None.into(),
            plays_on_arrival: false.into(),
            is_stale: false.into(),
            pacer: RefCell::default(),
            frame: None.into(),
        });
        let weak = Rc::downgrade(&player);
        (
            player,
            Callback::from(move |command| {
                weak.upgrade().iter().for_each(|player| player.obey(command))
            }),
        )
    });
    pair.0.speed.set(speed);
    (pair.0.clone(), pair.1.clone())
}

impl<S: Show> Player<S> {
    pub fn show(&self) -> Ref<'_, Option<S>> {
        self.show.borrow()
    }

    pub fn mode(&self) -> Mode {
        self.mode.get()
    }

    /// Whether Pause would stop something.
    pub fn is_running(&self) -> bool {
        matches!(self.mode(), Mode::Playing | Mode::RunningTo(_) | Mode::Seeking(_))
    }

    /// Whether it runs as fast as it can, and so will be drawn again soon.
    pub fn is_flat_out(&self) -> bool {
        self.is_running() && self.pacer.borrow().is_flat_out()
    }

    pub fn is_over(&self) -> bool {
        self.show().as_ref().is_some_and(S::is_over)
    }

    pub fn steps(&self) -> u64 {
        self.show().as_ref().map_or(0, S::steps)
    }

    pub fn revision(&self) -> Option<usize> {
        self.revision.get()
    }

    /// During a seek, the step sought and the share of the way that is done.
    pub fn seek(&self) -> Option<(u64, f64)> {
        let (Mode::Seeking(from), target) = (self.mode(), self.target.get()) else { return None };
        Some((target, (self.steps() - from) as f64 / (target - from).max(1) as f64))
    }

    fn obey(self: &Rc<Self>, command: Command) {
        // Clicks that come while a long step or seek is under way count from its end.
        let is_heading = matches!(self.mode(), Mode::Stepping | Mode::Seeking(_));
        let here = if is_heading { self.target.get() } else { self.steps() };
        let revision = self.revision.take();
        self.plays_on_arrival.set(false);
        match command {
            Command::RunOrPause if self.is_running() => self.pause(),
            Command::Pause if self.mode() != Mode::ShowingSolution => self.pause(),
            Command::Pause => {}
            Command::Resume if is_heading => self.plays_on_arrival.set(true),
            Command::RunOrPause | Command::Resume => {
                self.show.borrow_mut().take_if(|show| show.is_over());
                self.pacer.borrow_mut().resume();
                self.head(Mode::Playing, 0);
            }
            Command::RunTo(landmark) => self.head(Mode::RunningTo(landmark), u64::MAX),
            Command::Step => self.head(Mode::Stepping, here.saturating_add(1)),
            Command::Back if self.show().is_none() => {}
            Command::Back => self.seek_step(here.saturating_sub(1)),
            Command::Seek(step) => self.seek_step(step),
            Command::Finer { revisions } => {
                let next = revision.map_or(0, |revision| revision + 1);
                let is_within = next < revisions && !self.is_running();
                self.head(Mode::Stepping, here + u64::from(!is_within && self.show().is_some()));
                self.revision.set(Some(if is_within { next } else { 0 }));
            }
            Command::Reset | Command::SolveNow => {
                *self.show.borrow_mut() = None;
                self.frame.take();
                self.mode.set(if command == Command::Reset {
                    Mode::Paused
                } else {
                    Mode::ShowingSolution
                });
            }
        }
        self.redraw.force_update();
    }

    /// Stops, at the end of the present step if a frame's time is enough to get there.
    fn pause(self: &Rc<Self>) {
        if self.mode() != Mode::Paused && self.show().as_ref().is_some_and(S::is_mid_step) {
            self.head(Mode::Stepping, self.steps() + 1);
        }
        self.frame.take();
        self.mode.set(Mode::Paused);
    }

    fn seek_step(self: &Rc<Self>, step: u64) {
        self.show.borrow_mut().take_if(|show| !show.jump_towards(step));
        self.head(Mode::Seeking(self.steps()), step);
    }

    fn head(self: &Rc<Self>, mode: Mode, target: u64) {
        let show = self.show.take().or_else(&self.start);
        self.show.replace(show);
        self.mode.set(mode);
        self.target.set(target);
        self.pump();
    }

    fn on_frame(self: &Rc<Self>, timestamp: f64) {
        let (steps, mode) = (self.steps(), self.mode());
        let due = self.pacer.borrow_mut().steps_due(timestamp, self.speed.get());
        if mode == Mode::Playing {
            // Steps that did not fit in earlier frames are forgiven, but one that is due is finished.
            self.target.set(steps.saturating_add(due.max(u64::from(self.target.get() > steps))));
        }
        self.pump();
        let is_stale = self.is_stale.get() || self.steps() != steps || self.is_flat_out();
        let draws = self.mode() != mode || is_stale && self.pacer.borrow_mut().claim_drawing();
        self.is_stale.set(is_stale && !draws);
        if draws {
            self.redraw.force_update();
        }
    }

    /// Works towards the target for as long as a frame allows, and asks for the next if need be.
    fn pump(self: &Rc<Self>) {
        let landmark =
            if let Mode::RunningTo(landmark) = self.mode() { Some(landmark) } else { None };
        let goes_on = self.show.borrow_mut().as_mut().is_some_and(|show| {
            let mut has_more = true;
            self.pacer.borrow_mut().spend(now, |work| {
                has_more = show.advance(self.target.get(), landmark, work);
                has_more
            });
            !show.is_over() && (has_more || self.mode() == Mode::Playing)
        });
        let player = Rc::downgrade(self);
        let on_frame =
            move |timestamp| player.upgrade().iter().for_each(|player| player.on_frame(timestamp));
        self.frame.set(goes_on.then(|| request_animation_frame(on_frame)));
        if !goes_on {
            self.mode.set(Mode::Paused);
            if self.plays_on_arrival.take() && !self.is_over() {
                self.obey(Command::Resume);
            }
        }
    }
}
