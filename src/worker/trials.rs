//! Runs an experiment's trials.

use std::cell::RefCell;

use sudoku_lab::internal::experiment::{Experiment, Plan, Recipe};

use crate::protocol::trials::{Job, Reply};

/// No trial is begun this long after a job arrived. The page then shares the rest out again, so
/// workers end together however the trials' lengths differ.
const SLICE_SECONDS: f64 = 0.2;

thread_local! {
    static PLAN: RefCell<Option<Plan>> = const { RefCell::new(None) };
}

/// Returns the last reply to a job, and posts any earlier ones.
pub fn answer(job: &Job, _post: &dyn Fn(Reply)) -> Result<Reply, String> {
    match *job {
        Job::Make { ref board, blanks, seed } => {
            let shape = board.puzzle().ok_or("the board is not a Sudoku")?.shape();
            Ok(Reply::Made(Recipe { shape, blanks, seed }.make()?.givens().into()))
        }
        Job::Run { ref set_up, ref places } => PLAN.with_borrow_mut(|plan| {
            if let Some(text) = set_up {
                *plan = Some(Experiment::last_plan(text)?);
            }
            run(plan.as_ref().ok_or("the worker has no plan")?, places)
        }),
    }
}

fn run(plan: &Plan, places: &[u32]) -> Result<Reply, String> {
    let performance = crate::scope().performance();
    let clock =
        || performance.as_ref().map_or_else(js_sys::Date::now, |clock| clock.now()) / 1000.0;
    let (started, mut count, mut lines) = (clock(), 0, String::new());
    for &place in places {
        let (trial, trace) =
            plan.run(plan.spot(place).ok_or("the plan has no such trial")?, &clock)?;
        trial.write(place, &trace, &mut lines);
        count += 1;
        if clock() - started >= SLICE_SECONDS {
            break;
        }
    }
    Ok(Reply::Ran(count, lines))
}
