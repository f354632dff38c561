//! Workers that share out the puzzles to make and the trials to run.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::pin::Pin;
use std::task::Poll;

use sudoku_lab::internal::experiment::Recipe;
use sudoku_lab::{Grid, Puzzle};

use crate::browser::worker::Remote;
use crate::protocol::trials::{Job, Reply};
use crate::protocol::{Job as AnyJob, Reply as AnyReply};

const MISMATCH: &str = "the background solver is from another release; reload the page";

pub type Task<'a, T = ()> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// Runs tasks side by side until all have ended.
pub async fn together(mut tasks: Vec<Task<'_>>) {
    poll_fn(|context| {
        tasks.retain_mut(|task| task.as_mut().poll(context).is_pending());
        if tasks.is_empty() { Poll::Ready(()) } else { Poll::Pending }
    })
    .await
}

pub struct Pool {
    workers: Vec<Remote>,
    /// Why it has stopped, if it has: a failure, or nothing if it was told to.
    ending: RefCell<Option<Option<String>>>,
}

impl Pool {
    pub fn start(size: usize) -> Pool {
        Pool {
            workers: (0..size.max(1)).map(|_| Remote::start()).collect(),
            ending: RefCell::default(),
        }
    }

    /// Ends every worker. The first cause given stands.
    pub fn stop(&self, failure: Option<String>) {
        self.ending.borrow_mut().get_or_insert(failure);
        self.workers.iter().for_each(Remote::stop);
    }

    pub fn has_stopped(&self) -> bool {
        self.ending.borrow().is_some()
    }

    pub fn failure(&self) -> Option<String> {
        self.ending.borrow().clone().flatten()
    }

    /// Gives each worker a task, and stops them all if one fails.
    async fn each<'a>(&'a self, task: &dyn Fn(&'a Remote) -> Task<'a, Result<(), String>>) {
        let watched = |worker| -> Task {
            let task = task(worker);
            Box::pin(async move { _ = task.await.map_err(|cause| self.stop(Some(cause))) })
        };
        together(self.workers.iter().map(watched).collect()).await
    }

    /// Makes the puzzle of each recipe, and hands it over with the recipe's number.
    pub async fn make(&self, recipes: &[(usize, Recipe)], on_made: &dyn Fn(usize, Puzzle)) {
        let next = &Cell::new(0);
        self.each(&|worker| {
            Box::pin(async move {
                while let Some(&(number, Recipe { shape, blanks, seed })) =
                    recipes.get(next.replace(next.get() + 1))
                {
                    let job = Job::Make { board: (&Grid::empty(shape)).into(), blanks, seed };
                    let Reply::Made(board) = ask(worker, job).await? else {
                        return Err(MISMATCH.into());
                    };
                    on_made(number, board.puzzle().ok_or(MISMATCH)?);
                }
                Ok(())
            })
        })
        .await
    }

    /// Runs the trials at these places of the set-up's last round, and hands over their lines.
    pub async fn run(&self, set_up: &str, places: VecDeque<u32>, on_lines: &dyn Fn(&str)) {
        let (queue, busy) = (&RefCell::new(places), &Cell::new(0));
        self.each(&|worker| {
            Box::pin(async move {
                let (mut set_up, mut size) = (Some(set_up.to_owned()), 1);
                loop {
                    // Near the end, no worker takes more than its share of what is left.
                    let count = size.min(queue.borrow().len().div_ceil(self.workers.len()));
                    let places: Vec<_> = queue.borrow_mut().drain(..count).collect();
                    if places.is_empty() {
                        if busy.get() == 0 || self.has_stopped() {
                            return Ok(());
                        }
                        // Another worker may yet hand some places back.
                        gloo_timers::future::TimeoutFuture::new(20).await;
                        continue;
                    }
                    busy.set(busy.get() + 1);
                    let job = Job::Run { set_up: set_up.take(), places: places.clone() };
                    let Reply::Ran(done, lines) = ask(worker, job).await? else {
                        return Err(MISMATCH.into());
                    };
                    busy.set(busy.get() - 1);
                    on_lines(&lines);
                    places
                        .iter()
                        .skip(done)
                        .rev()
                        .for_each(|&place| queue.borrow_mut().push_front(place));
                    size = if done == count { 4 * size.min(1 << 14) } else { 2 * done.max(1) };
                }
            })
        })
        .await
    }
}

async fn ask(worker: &Remote, job: Job) -> Result<Reply, String> {
    match worker.ask(AnyJob::Trials(job)).await? {
        AnyReply::Trials(reply) => Ok(reply),
        _ => Err(MISMATCH.into()),
    }
}
