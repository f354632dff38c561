//! A race: a few runs on one puzzle, side by side.

mod lane;
mod results;
mod terms;

use std::rc::Rc;

use lane::Lane;
use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{Effort, Entrants, Equal, Link, Race, Speed, clashes, counted, grouped};
use sudoku_lab::{Puzzle, Settings, Status};
pub use terms::RaceSection;
use yew::prelude::*;

use super::run::RunStatus;
use super::stage::{Controls, use_stage};
use crate::components::Transport;
use crate::components::chart::{EffortAxis, LineChart};
use crate::player::{Player, use_player};
use crate::state::{Action, Lab};

/// The class of each racer's line.
const COLOURS: [&str; 6] =
    ["racer one", "racer two", "racer three", "racer four", "racer five", "racer six"];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lab: UseReducerHandle<Lab>,
    pub is_shown: bool,
    pub puzzle: Rc<Puzzle>,
    pub symbols: Symbols,
    pub entrants: Entrants,
    pub seed: u64,
    pub speed: Speed,
    pub on_speed: Callback<Speed>,
    /// Absent if the racers are fixed.
    pub on_change: Option<Callback<Entrants>>,
}

#[component]
pub fn RaceView(props @ Props { lab, puzzle, entrants, .. }: &Props) -> Html {
    let effort = entrants.equal.effort();
    let speed = if effort == Effort::Steps { props.speed } else { Speed::Max };
    let start = |(puzzle, entrants, seed): &(Rc<Puzzle>, Entrants, u64)| {
        Race::new(puzzle, entrants, *seed).ok()
    };
    let (player, on_command) =
        use_player((puzzle.clone(), entrants.clone(), props.seed), start, speed);
    let controls = Controls { speed, on_speed: props.on_speed.clone(), on_command };
    use_stage(
        lab,
        props.is_shown,
        &controls,
        if effort == Effort::Steps { player.steps() } else { 0 },
    );
    // The axis follows the terms until the user picks one for them.
    let picked = use_state(|| None::<(Effort, EffortAxis)>);
    let axis = picked
        .filter(|(terms, _)| *terms == effort)
        .map_or(EffortAxis { effort, is_logarithmic: true }, |(_, axis)| axis);
    let on_axis = move |axis| picked.set(Some((effort, axis)));

    let (race, status) = (player.show(), status(props, &player));
    let race = race.as_ref();
    let lane = |(place, settings): (usize, &Settings)| {
        let run = race.map(|race| &race.racers()[place].run);
        let grid = run.map_or_else(|| puzzle.givens().clone(), |run| run.grid());
        html! { <Lane {place} entrants={entrants.clone()} name={name_of(settings)} puzzle={puzzle.clone()} symbols={props.symbols} {grid} on_change={props.on_change.clone()} /> }
    };
    let (lab, source) = (lab.clone(), (puzzle.clone(), props.symbols, props.seed));
    let on_open = Callback::from(move |(settings, step)| {
        let (puzzle, symbols, seed) = (Puzzle::clone(&source.0), source.1, source.2);
        let link = Link { symbols, settings, seed, step, speed: lab.speed, ..Link::new(puzzle) };
        lab.dispatch(Action::OpenLink(link.to_string()));
    });
    let Controls { on_speed, on_command, .. } = controls;
    html! {
        <div class="race">
            <div class="row race-controls">
                <Transport is_playing={player.is_running()} is_finished={player.is_over()} is_at_start={player.steps() == 0}
                    speed={(effort == Effort::Steps).then_some(speed)} {on_command} {on_speed} />
                { status.view() }
            </div>
            <div class="lanes">
                <>{ for entrants.racers.iter().enumerate().map(lane) }</>
                { for props.on_change.as_ref().and_then(|on_change| lane::adder(entrants, on_change)) }
            </div>
            <LineChart figure={Rc::new(results::figure(entrants, race, axis.effort))} {axis} {on_axis} />
            { results::table(entrants, race, props.lab.embed.is_none().then_some(&on_open)) }
        </div>
    }
}

/// The preset's title, with whatever was changed.
fn name_of(settings: &Settings) -> String {
    match &settings.changes()[..] {
        [] => settings.origin().title.into(),
        changes => format!("{} ({})", settings.origin().title, changes.join(", ")),
    }
}

fn status(Props { puzzle, entrants, .. }: &Props, player: &Player<Race>) -> RunStatus {
    if !clashes(puzzle.givens()).is_empty() {
        return RunStatus::invalid("Mend the clashing givens on the Solve tab first.");
    }
    let refusal = |settings: &Settings| {
        Some(format!("{}: {}.", settings.origin().title, settings.check(puzzle.shape()).err()?))
    };
    if let Some(refusal) = entrants.racers.iter().find_map(refusal) {
        return RunStatus::invalid(&refusal);
    }
    let steps = player.steps();
    let (class, word, rest) = match player.show().as_ref() {
        None => ("", "Ready", String::new()),
        Some(race) if race.is_over() => {
            let having =
                |status| race.racers().iter().filter(|racer| racer.run.status() == status).count();
            let all = counted(race.racers().len() as u64, "racer");
            match (having(Status::Solved), having(Status::NoSolution)) {
                (0, 0) => ("gave-up", "Gave up", ". No racer solved it within the limit.".into()),
                (0, proofs) => {
                    ("no-solution", "No solution", format!(", proved by {proofs} of {all}"))
                }
                (solvers, _) => ("solved", "Solved", format!(" by {solvers} of {all}")),
            }
        }
        _ if player.is_running() => ("", "Running", "…".into()),
        _ if matches!(entrants.equal, Equal::Steps(_)) => {
            ("", "Paused", format!(" at step {}", grouped(steps)))
        }
        _ => ("", "Paused", String::new()),
    };
    RunStatus { class, word, rest, steps }
}
