//! Runs an experiment's trials on all cores, and hands them on in order.

use std::sync::mpsc::{TryRecvError, channel};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use sudoku_lab::internal::experiment::{Experiment, Plan, Spot, Trial};
use sudoku_lab::internal::grouped;

use crate::Failure;
use crate::batch::Progress;

/// Results are collected this often, so that a short trial does not wake another thread.
const PAUSE: Duration = Duration::from_millis(20);

/// Takes the trials that are next in order.
pub type Sink<'a> = &'a mut dyn FnMut(&[(&Plan, Spot, &Trial)]) -> Result<(), Failure>;

/// Makes the puzzles, and then runs every round.
pub fn complete(experiment: &mut Experiment, threads: usize, sink: Sink) -> Result<(), Failure> {
    let recipes: Vec<_> = experiment.subjects().iter().map(|subject| subject.recipe).collect();
    let recipes =
        recipes.into_iter().enumerate().filter_map(|(place, recipe)| Some((place, recipe?)));
    share_out(
        threads,
        recipes,
        |(place, recipe)| Ok((place, recipe.make()?)),
        |made| {
            made.into_iter().for_each(|(place, puzzle)| experiment.supply(place, puzzle));
            Ok(())
        },
    );
    let (progress, started) = (Progress::new(true), Instant::now());
    loop {
        let plan = experiment.round().plan().clone();
        let mut unreported = plan.spots().peekable();
        let run = |spot| Ok((spot, plan.run(spot, &|| started.elapsed().as_secs_f64())?));
        share_out(threads, plan.spots(), run, |results| {
            for (spot, (trial, trace)) in results {
                experiment.record(spot.place, trial, trace);
            }
            let mut ready = Vec::new();
            while let Some(trial) =
                unreported.peek().and_then(|&spot| experiment.round().trial(spot))
            {
                ready.extend(unreported.next().map(|spot| (&plan, spot, trial)));
            }
            let (done, total) = experiment.progress();
            let message = format!("{} of {} trials", grouped(done.into()), grouped(total.into()));
            progress.show(message, f64::from(done) / f64::from(total));
            if ready.is_empty() { Ok(()) } else { progress.suspend(|| sink(&ready)) }
        });
        if !experiment.next_round().map_err(Failure::Usage)? {
            return Ok(());
        }
    }
}

/// Does the jobs one at a time on each thread, as their lengths differ too much to be batched.
/// A failure ends the program, without waiting for the jobs under way.
fn share_out<J, R: Send>(
    threads: usize,
    jobs: impl Iterator<Item = J> + Send,
    work: impl Fn(J) -> Result<R, String> + Sync,
    mut collect: impl FnMut(Vec<R>) -> Result<(), Failure>,
) {
    let (jobs, (sender, results)) = (Mutex::new(jobs), channel());
    let take = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    thread::scope(|scope| {
        for sender in vec![sender; threads] {
            let (take, work) = (&take, &work);
            scope.spawn(move || {
                std::iter::from_fn(take).try_for_each(|job| sender.send(work(job)).ok())
            });
        }
        let mut is_over = false;
        while !is_over {
            thread::sleep(PAUSE);
            let mut next = || {
                results.try_recv().inspect_err(|&e| is_over = e == TryRecvError::Disconnected).ok()
            };
            let batch: Result<Vec<R>, String> = std::iter::from_fn(&mut next).collect();
            batch
                .map_err(Failure::Usage)
                .and_then(&mut collect)
                .unwrap_or_else(|failure| failure.exit());
        }
    });
}
