//! One slot's experiment: loaded from storage, run, stopped and resumed.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use sudoku_lab::internal::experiment::{Block, Experiment, View};
use sudoku_lab::internal::{counted, grouped};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::pool::{Pool, Task, together};
use super::slice::Slice;
use super::store::Store;
use crate::browser::{fresh_seed, now};

/// The page goes through all results at each refresh. The command line takes more.
const MOST_TRIALS: u32 = 1_000_000;
/// New results are stored and shown this often at first, and a third as often later on.
const REFRESH_MS: f64 = 400.0;
/// The page spends no more than one part in this many on reports, however many trials there are.
const REFRESH_PARTS: f64 = 20.0;
const NOT_KEPT: &str = "This browser would not store the results, as its storage is full or blocked, so they will not outlast a reload. Export them to keep them.";

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Phase {
    #[default]
    Loading,
    Idle,
    /// This many of that many puzzles are made.
    Making(usize, usize),
    /// With the seconds left, once they can be told.
    Running(Option<f64>),
}

#[derive(Default)]
pub struct State {
    pub phase: Phase,
    pub experiment: Option<Rc<Experiment>>,
    /// The report on it, and the reader's choices for that.
    pub blocks: Vec<Block>,
    pub view: View,
    /// Why the last run could not start or go on.
    pub failure: Option<String>,
    /// What went wrong with storage.
    pub warning: Option<String>,

    /// Tells this experiment from others in the slot.
    pub id: String,
    /// The number of the latest report to be begun.
    report: u32,
    store: Option<Rc<Store>>,
    pool: Option<Rc<Pool>>,
}

/// A handle on a session. Two are equal if nothing has happened between their making.
#[derive(Clone)]
pub struct Session {
    state: Rc<RefCell<State>>,
    changes: Rc<Cell<u32>>,
    seen: u32,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Session {
    fn eq(&self, other: &Session) -> bool {
        Rc::ptr_eq(&self.state, &other.state) && self.seen == other.seen
    }
}

/// The session of a slot. `on_load` is shown the experiment that was stored there, if one was.
#[hook]
pub fn use_session(slot: String, on_load: Callback<Rc<Experiment>>) -> Session {
    let (state, changes) = (use_mut_ref(State::default), use_memo((), |()| Cell::new(0)));
    let session = Session { seen: changes.get(), state, changes, redraw: use_force_update() };
    let (loading, leaving) = (session.clone(), session.clone());
    use_effect_with((), move |()| {
        spawn_local(async move { loading.load(&slot, on_load).await });
        move || leaving.cancel()
    });
    session
}

impl Session {
    pub fn state(&self) -> Ref<'_, State> {
        self.state.borrow()
    }

    /// Whether what was stored has been taken up, so that it cannot overwrite a link's set-up.
    pub fn has_loaded(&self) -> bool {
        self.state().phase != Phase::Loading
    }

    fn change(&self, change: &mut dyn FnMut(&mut State)) {
        change(&mut self.state.borrow_mut());
        self.changes.set(self.changes.get() + 1);
        self.redraw.force_update();
    }

    pub fn fail(&self, failure: &str) {
        self.change(&mut |state| state.failure = Some(failure.into()));
    }

    async fn load(&self, slot: &str, on_load: Callback<Rc<Experiment>>) {
        let store = Store::open(slot).await.map(Rc::new);
        let (mut experiment, mut id, mut warning) = (None, String::new(), None);
        let kept = match &store {
            Some(store) => store.load().await,
            None => Ok(None),
        };
        let read = kept.and_then(|kept| {
            kept.map(|kept| Ok((Experiment::from_set_up(&kept.set_up)?, kept))).transpose()
        });
        match read {
            Ok(None) => {}
            Ok(Some((found, kept))) => {
                let found = Rc::new(found);
                on_load.emit(found.clone());
                let mut found = Rc::unwrap_or_clone(found);
                let (mut damaged, mut slice) = (0, Slice::new());
                for chunk in kept.chunks {
                    damaged += chunk.as_string().map_or(1, |lines| found.absorb(&lines));
                    slice.pause().await;
                }
                if damaged > 0 {
                    let damaged = counted(damaged as u64, "stored record");
                    warning = Some(format!(
                        "{damaged} of trials could not be read. Resume runs any that are missing."
                    ));
                }
                (experiment, id) = (Some(found.into()), kept.id);
            }
            Err(cause) => {
                warning = Some(format!(
                    "The stored results could not be opened: {cause}. A new run will replace them."
                ))
            }
        }
        let mut loaded = State { experiment, warning, id, store, ..State::default() };
        self.change(&mut |state| std::mem::swap(state, &mut loaded));
        self.write_report().await;
        self.change(&mut |state| state.phase = Phase::Idle);
    }

    pub fn set_view(&self, view: View) {
        self.change(&mut |state| state.view = view);
        let this = self.clone();
        spawn_local(async move { _ = this.write_report().await });
    }

    /// Brings the report up to date, and returns the milliseconds of work that took.
    async fn write_report(&self) -> f64 {
        self.state.borrow_mut().report += 1;
        let (number, view) = (self.state().report, self.state().view);
        let Some(experiment) = self.state().experiment.clone() else { return 0.0 };
        let (mut blocks, mut slice) = (Vec::new(), Slice::new());
        for part in experiment.report_in_parts(view) {
            slice.pause().await;
            blocks.extend(part());
        }
        slice.pause().await;
        if number == self.state().report {
            self.change(&mut |state| std::mem::swap(&mut state.blocks, &mut blocks));
        }
        slice.worked()
    }

    /// Runs a new experiment. The old one stays until the new one's puzzles are made.
    pub fn start(&self, experiment: Result<Experiment, String>, workers: usize) {
        match experiment.map(|experiment| (experiment.progress().1, experiment)) {
            Err(cause) => self.fail(&format!("Nothing was run: {cause}.")),
            Ok((trials, _)) if trials > MOST_TRIALS => self.fail(&format!(
                "Nothing was run: that is {} trials, and the page holds {}; ask for fewer, or use the command line.",
                grouped(trials.into()),
                grouped(MOST_TRIALS.into())
            )),
            Ok((_, experiment)) => self.launch(Some(experiment), workers),
        }
    }

    /// Runs the trials that the present experiment lacks.
    pub fn resume(&self, workers: usize) {
        self.launch(None, workers);
    }

    pub fn cancel(&self) {
        self.state().pool.iter().for_each(|pool| pool.stop(None));
    }

    fn launch(&self, new: Option<Experiment>, workers: usize) {
        if self.state().phase != Phase::Idle {
            return;
        }
        let (this, pool) = (self.clone(), Rc::new(Pool::start(workers)));
        self.change(&mut |state| {
            (state.pool, state.failure) = (Some(pool.clone()), None);
            state.phase = if new.is_some() { Phase::Making(0, 0) } else { Phase::Running(None) };
        });
        spawn_local(async move {
            if let Some(experiment) = new {
                this.prepare(experiment, &pool).await;
            }
            while !pool.has_stopped() {
                this.run_round(&pool).await;
                this.begin_next_round(&pool).await;
            }
            this.change(&mut |state| {
                (state.pool, state.phase) = (None, Phase::Idle);
                state.failure = pool.failure().map(|cause| format!("The run stopped: {cause}."));
            });
        });
    }

    async fn prepare(&self, experiment: Experiment, pool: &Pool) {
        let recipes = experiment.subjects().iter().enumerate();
        let recipes: Vec<_> =
            recipes.filter_map(|(place, subject)| Some((place, subject.recipe?))).collect();
        let (experiment, made) = (RefCell::new(experiment), Cell::new(0));
        let show =
            || self.change(&mut |state| state.phase = Phase::Making(made.get(), recipes.len()));
        show();
        pool.make(&recipes, &|place, puzzle| {
            experiment.borrow_mut().supply(place, puzzle);
            made.set(made.get() + 1);
            show();
        })
        .await;
        if !pool.has_stopped() {
            let mut experiment = Some(experiment.into_inner().into());
            self.change(&mut |state| {
                (state.experiment, state.id) =
                    (experiment.take(), format!("{}{}", js_sys::Date::now(), fresh_seed()));
                (state.phase, state.warning) = (Phase::Running(None), None);
            });
            self.write_report().await;
            self.keep_set_up(true).await;
        }
    }

    async fn begin_next_round(&self, pool: &Pool) {
        if pool.has_stopped() {
            return;
        }
        let next = self
            .state
            .borrow_mut()
            .experiment
            .as_mut()
            .map_or(Ok(false), |it| Rc::make_mut(it).next_round());
        match next {
            Ok(true) => self.keep_set_up(false).await,
            ending => pool.stop(ending.err()),
        }
    }

    async fn run_round(&self, pool: &Pool) {
        let work = self
            .state()
            .experiment
            .as_ref()
            .map(|it| (it.set_up(), it.round().missing().collect(), it.progress().0));
        let Some((set_up, places, done_before)) = work else { return };
        let (arrived, is_over, began) = (RefCell::new(String::new()), Cell::new(false), now());
        let working: Task = Box::pin(async {
            pool.run(&set_up, places, &|lines| arrived.borrow_mut().push_str(lines)).await;
            is_over.set(true);
        });
        let showing: Task = Box::pin(async {
            let mut due = began + REFRESH_MS;
            while !is_over.get() {
                TimeoutFuture::new(40).await;
                if now() >= due && !arrived.borrow().is_empty() {
                    let cost = self.take_in(arrived.take(), began, done_before).await;
                    let pause = ((now() - began) / 4.0).clamp(REFRESH_MS, 3.0 * REFRESH_MS);
                    due = now() + pause.max(REFRESH_PARTS * cost);
                }
            }
        });
        together(vec![working, showing]).await;
        if !arrived.borrow().is_empty() {
            self.take_in(arrived.take(), began, done_before).await;
        }
    }

    /// Stores trials and only then shows them, so that a reload keeps all that was seen. Returns the
    /// milliseconds of work that the report took.
    async fn take_in(&self, lines: String, began: f64, done_before: u32) -> f64 {
        let (store, id) = (self.state().store.clone(), self.state().id.clone());
        if let Some(store) = store {
            self.note(store.add_trials(&id, &lines).await);
        }
        {
            let state = &mut *self.state.borrow_mut();
            let Some(experiment) = state.experiment.as_mut().map(Rc::make_mut) else { return 0.0 };
            experiment.absorb(&lines);
            let (done, total) = experiment.progress();
            let pace = (now() - began) / 1000.0 / f64::from((done - done_before).max(1));
            state.phase = Phase::Running(Some(pace * f64::from(total - done)));
        }
        TimeoutFuture::new(0).await;
        self.write_report().await
    }

    async fn keep_set_up(&self, is_new: bool) {
        let (store, id) = (self.state().store.clone(), self.state().id.clone());
        let set_up = self.state().experiment.as_deref().map(Experiment::set_up).unwrap_or_default();
        self.note(match store {
            Some(store) => store.put_set_up(&id, &set_up, is_new).await,
            None => None,
        });
    }

    fn note(&self, stored: Option<()>) {
        if stored.is_none() {
            self.change(&mut |state| state.warning = Some(NOT_KEPT.into()));
        }
    }
}
