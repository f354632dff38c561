//! One run on show: its board, its controls, and what it is doing.

pub mod cells;
mod history;
mod readout;
mod state;

use std::rc::Rc;

pub use readout::RunStatus;
use sudoku_lab::internal::insight::{Insight, Tree};
use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{Algorithm, Speed, Timeline};
use sudoku_lab::{Grid, Puzzle, Run, Settings, Status};
use web_sys::Element;
use yew::prelude::*;

use super::stage::{Controls, use_stage};
use crate::components::chart::EffortAxis;
use crate::components::{Look, Transport};
use crate::player::{Command, Player, use_player};
use crate::state::Lab;

/// What a run is made from, and the symbols that it is shown in.
#[derive(Clone, PartialEq)]
pub struct Source {
    pub puzzle: Rc<Puzzle>,
    pub settings: Settings,
    pub seed: u64,
    pub symbols: Symbols,
}

/// A run as it stands in this frame, and how the user has chosen to look at it.
pub struct Demo {
    source: Source,
    pub player: Rc<Player<Timeline>>,
    pub controls: Controls,
    axis: UseStateHandle<EffortAxis>,
    /// Whether the inside of the algorithm is on show, and what it holds.
    pub is_open: UseStateHandle<bool>,
    insight: Option<Insight>,
}

#[hook]
pub fn use_demo(
    lab: &Lab,
    is_shown: bool,
    source: Source,
    speed: Speed,
    on_speed: Callback<Speed>,
    starts_open: bool,
) -> Demo {
    let start = |(puzzle, settings, seed): &(Rc<Puzzle>, Settings, u64)| {
        Run::new(puzzle, settings, *seed).ok().map(Timeline::new)
    };
    let (player, on_command) =
        use_player((source.puzzle.clone(), source.settings.clone(), source.seed), start, speed);
    let controls = Controls { speed, on_speed, on_command };
    use_stage(lab, is_shown, &controls, player.steps());
    let (axis, is_open) = (use_state(|| EffortAxis::ALL[0]), use_state_eq(|| starts_open));
    let insight = player.show().as_ref().filter(|_| *is_open).and_then(|show| show.run().insight());
    Demo { source, player, controls, axis, is_open, insight }
}

impl Demo {
    fn algorithm(&self) -> &'static Algorithm {
        self.source.settings.origin().algorithm
    }

    fn with_run<T>(&self, look: impl FnOnce(&Run) -> T) -> Option<T> {
        self.player.show().as_ref().map(|timeline| look(timeline.run()))
    }

    fn tree(&self) -> Option<&Tree> {
        if let Some(Insight::Tree(tree)) = &self.insight { Some(tree) } else { None }
    }

    /// The place of the revision on view, if there is such a one.
    fn revision(&self) -> Option<usize> {
        self.player
            .revision()
            .filter(|&place| self.tree().is_some_and(|tree| place < tree.revisions.len()))
    }

    /// The run's board, once it has begun.
    pub fn grid(&self) -> Option<Grid> {
        self.with_run(Run::grid)
    }

    pub fn looks(&self, grid: &Grid) -> Vec<Look> {
        let is_going = self.with_run(Run::status) == Some(Status::Running);
        let event = self.with_run(Run::last_event).flatten().filter(|_| is_going);
        let mut looks = cells::looks(self.source.puzzle.givens(), grid, event);
        if let Some(tree) = self.tree().filter(|_| is_going) {
            cells::add_domains(&mut looks, tree, self.revision());
        }
        looks
    }

    pub fn status(&self) -> RunStatus {
        RunStatus::of(&self.player, self.source.symbols)
    }

    /// Everything about the run but its board.
    pub fn panel(&self, status: &RunStatus) -> Html {
        let (player, algorithm, Controls { speed, on_speed, on_command }) =
            (&self.player, self.algorithm(), &self.controls);
        let symbol = |value| self.source.symbols.symbol(value);
        let explanation = self.with_run(|run| run.explanation(&symbol)).flatten();
        let narration =
            match (self.with_run(Run::status), self.tree().zip(self.revision()), &explanation) {
                (Some(Status::GaveUp), ..) => "The grid shows the closest it came.".to_owned(),
                (_, Some((tree, place)), _) => {
                    let sentence =
                        tree.revisions[place].describe(self.source.puzzle.shape(), &symbol);
                    format!("Revision {} of {}: {sentence}", place + 1, tree.revisions.len())
                }
                (.., Some(explanation)) => explanation.text.clone(),
                _ => format!("A step is {}.", algorithm.step),
            };
        let setter = self.is_open.setter();
        let ontoggle = move |event: Event| {
            setter.set(event.target_unchecked_into::<Element>().has_attribute("open"))
        };
        html! {
            <>
                <Transport is_playing={player.is_running()} is_finished={player.is_over()} is_at_start={player.steps() == 0}
                    speed={*speed} {on_command} {on_speed} />
                <div class="status-line">
                    { status.view() }
                    if let Some((_, share)) = player.seek() {
                        <progress class="waiting" aria-label="Replay" value={format!("{share:.3}")} />
                    }
                </div>
                { history::chart(algorithm, player, on_command, &self.axis) }
                { readout::counters(algorithm, player.show().as_ref().map(Timeline::run)) }
                <p class="narration">{ narration }</p>
                <details class="inside" open={*self.is_open} {ontoggle}>
                    <summary>{ "Inside the algorithm" }</summary>
                    if *self.is_open {
                        { self.inside(explanation.map_or(0..0, |explanation| explanation.lines)) }
                    }
                </details>
            </>
        }
    }

    fn inside(&self, marked: std::ops::Range<usize>) -> Html {
        let (algorithm, settings) = (self.algorithm(), &self.source.settings);
        let button = |label: String, command| {
            html! { <button aria-disabled={self.player.is_over().to_string()} onclick={self.controls.on_command.reform(move |_| command)}>{ label }</button> }
        };
        let line = |(place, text): (usize, &'static str)| html! { <li aria-current={marked.contains(&place).then_some("step")}>{ text }</li> };
        let infers = settings.get("inference").is_some_and(|inference| inference != "none");
        let revisions = self.tree().map_or(0, |tree| tree.revisions.len());
        html! {
            <>
                <div class="row tools leaps">
                    if infers {
                        { button("Finer step".into(), Command::Finer { revisions }) }
                    }
                    { for algorithm.landmarks().into_iter().map(|(landmark, name)| button(format!("Next {name}"), Command::RunTo(landmark))) }
                </div>
                <div class="workings">
                    <ol class="code" aria-label="Pseudocode">{ for (algorithm.code)(settings).into_iter().enumerate().map(line) }</ol>
                    <div class="state">
                        if let Some(insight) = &self.insight {
                            { state::view(insight, self.source.puzzle.givens(), self.source.symbols) }
                        } else {
                            <p class="muted">{ "Press Step or Run to see the search's state here." }</p>
                        }
                    </div>
                </div>
            </>
        }
    }
}
