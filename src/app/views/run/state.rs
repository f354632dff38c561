//! Pictures of a search's state, one for each family.

use sudoku_lab::Grid;
use sudoku_lab::internal::insight::{BeamBoard, Brood, Child, Fork, Insight, Tree, Weight};
use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{counted, grouped};
use yew::prelude::*;

use super::cells::LARGEST_WITH_DOMAINS;
use crate::components::{clashing, mini_board};

/// The deepest forks of the search path that are listed.
const FORKS_SHOWN: usize = 12;
const WEIGHTS_SHOWN: usize = 5;

pub fn view(insight: &Insight, givens: &Grid, symbols: Symbols) -> Html {
    match insight {
        Insight::Tree(tree) => path(tree, givens, symbols),
        Insight::Walk => html! {
            <>
                <h2 class="minor">{ "On the grid" }</h2>
                { key(&[("accepted", "Moved: accepted"), ("active", "Proposed: rejected")]) }
                { key(&[("warm", "Clashes in one unit"), ("hot", "in two"), ("hottest", "in three")]) }
            </>
        },
        Insight::Weights(weights) => weight_map(weights, givens, symbols),
        Insight::Beam(boards) => beam(boards, givens, symbols),
        Insight::Brood(brood) => generation(brood, givens, symbols),
    }
}

fn key(entries: &[(&'static str, &'static str)]) -> Html {
    let entry = |&(class, text): &(&'static str, &'static str)| html! { <li><span class={classes!("chip", class)} />{ text }</li> };
    html! { <ul class="legend">{ for entries.iter().map(entry) }</ul> }
}

fn path(tree: &Tree, givens: &Grid, symbols: Symbols) -> Html {
    let shape = givens.shape();
    // A blank with one value is no choice, and a long run of them would hide those that are.
    let is_choice = |&(depth, fork): &(usize, &Fork)| {
        !(fork.failed | fork.untried).is_empty() || depth + 1 == tree.path.len()
    };
    let choices: Vec<_> =
        tree.path.iter().enumerate().filter(is_choice).map(|(_, fork)| fork).collect();
    let shown = &choices[choices.len().saturating_sub(FORKS_SHOWN)..];
    let fork = |fork: &&Fork| {
        let branch = |value: u8| match value {
            _ if value == fork.value => Some(html! { <b>{ symbols.symbol(value) }</b> }),
            _ if fork.failed.contains(value) => Some(html! { <s>{ symbols.symbol(value) }</s> }),
            _ => fork
                .untried
                .contains(value)
                .then(|| html! { <span>{ symbols.symbol(value) }</span> }),
        };
        html! { <li><span class="muted">{ shape.cell_name(fork.cell) }</span><span class="branches">{ for (1..=shape.side() as u8).filter_map(branch) }</span></li> }
    };
    let summary = match tree.path.len() - shown.len() {
        0 => String::new(),
        more => format!(", with {} earlier or forced left out", grouped(more as u64)),
    };
    html! {
        <>
            <h2 class="minor">{ "Search path" }<span class="muted">{ format!(" · depth {}{summary}", tree.path.len()) }</span></h2>
            <ol class="path">{ for shown.iter().map(fork) }</ol>
            <p class="muted branches"><s>{ "failed" }</s><b>{ "placed" }</b><span>{ "untried" }</span></p>
            if shape.side() > LARGEST_WITH_DOMAINS {
                <p class="muted">{ "The cells of this board are too small to show their domains." }</p>
            }
        </>
    }
}

fn weight_map(weights: &[Weight], givens: &Grid, symbols: Symbols) -> Html {
    let mut gains = vec![0.0f32; givens.values().len()];
    weights
        .iter()
        .for_each(|rule| rule.cells.iter().for_each(|&cell| gains[cell] += rule.weight - 1.0));
    let most = gains.iter().copied().fold(1.0, f32::max);
    let above = |share: f32| {
        (0..gains.len()).filter(|&cell| gains[cell] > share * most).collect::<Vec<_>>()
    };
    // Layers of one translucent tint add up to five shades.
    let layers = [0.1, 0.3, 0.5, 0.7, 0.9].map(above);
    let tints = layers.each_ref().map(|cells| ("weight", &cells[..]));
    let rule = |rule: &Weight| html! { <li>{ format!("One {} in {}", symbols.symbol(rule.value), rule.unit) }<b>{ format!("× {:.1}", rule.weight) }</b></li> };
    html! {
        <>
            <h2 class="minor">{ "Where the weights have grown" }</h2>
            <div class="weights">
                { mini_board("The darker a cell, the more weight its units have gained".into(), givens, &Grid::empty(givens.shape()), symbols, &tints) }
                if weights.is_empty() {
                    <p class="muted">{ "Every weight is 1 so far." }</p>
                } else {
                    <ol aria-label="Heaviest rules">{ for weights.iter().take(WEIGHTS_SHOWN).map(rule) }</ol>
                }
            </div>
        </>
    }
}

fn captioned(caption: String, board: impl FnOnce(String) -> Html) -> Html {
    html! { <div>{ board(caption.clone()) }<p aria-hidden="true">{ caption }</p></div> }
}

fn beam(boards: &[BeamBoard], givens: &Grid, symbols: Symbols) -> Html {
    let board = |board: &BeamBoard| {
        let tints = [
            ("clash", &clashing(&board.grid)[..]),
            (if board.was_random { "mutated" } else { "first" }, &board.swapped),
        ];
        captioned(counted(board.conflicts.into(), "conflict"), |label| {
            mini_board(label, givens, &board.grid, symbols, &tints)
        })
    };
    html! {
        <>
            <h2 class="minor">{ "The beam" }</h2>
            <div class="boards">{ for boards.iter().map(board) }</div>
            { key(&[("clash", "Clash"), ("first", "Best swap"), ("mutated", "Random swap")]) }
        </>
    }
}

fn generation(Brood { histogram, child }: &Brood, givens: &Grid, symbols: Symbols) -> Html {
    let family = |Child { boards, inherited, mutated }: &Child| {
        let tints = [("first", &inherited[0][..]), ("second", &inherited[1]), ("mutated", mutated)];
        let members = [("Parent A", &tints[..1]), ("Parent B", &tints[1..2]), ("Child", &tints)];
        let member = |((name, tints), (grid, conflicts)): ((&str, _), &(Grid, u16))| {
            captioned(format!("{name}: {conflicts}"), |label| {
                mini_board(label + " conflicts", givens, grid, symbols, tints)
            })
        };
        html! {
            <>
                <div class="boards family">{ for members.into_iter().zip(boards).map(member) }</div>
                { key(&[("first", "From A"), ("second", "From B"), ("mutated", "Mutated")]) }
            </>
        }
    };
    html! {
        <div class="brood">
            <div><h2 class="minor">{ "Population" }</h2>{ bars(histogram) }</div>
            <div>
                <h2 class="minor">{ "One child" }<span class="muted">{ " · with conflicts" }</span></h2>
                { child.as_ref().map_or(html! { <p class="muted">{ "The first generation is random. Step to breed the next." }</p> }, family) }
            </div>
        </div>
    }
}

/// Boards by their conflicts, on an axis from 0 so that the population is seen to move left.
fn bars(histogram: &[(u16, u32)]) -> Html {
    let worst = histogram.last().map_or(0, |&(conflicts, _)| conflicts);
    let (end, (mode, tallest)) = (
        (worst + 1).next_multiple_of(20),
        histogram.iter().copied().max_by_key(|&(_, count)| count).unwrap_or((0, 1)),
    );
    let bar = |&(conflicts, count): &(u16, u32)| {
        format!("M{conflicts} 100h.85v-{}h-.85z", (100 * count).div_ceil(tallest))
    };
    let peak = format!("Peak: {} at {mode}", counted(tallest.into(), "board"));
    html! {
        <div class="histogram">
            <svg role="img" aria-label={format!("Boards by their conflicts. {peak}")} viewBox={format!("0 0 {end} 100")} preserveAspectRatio="none">
                <path d={histogram.iter().map(bar).collect::<String>()} />
            </svg>
            <p><span>{ "0" }</span><span>{ "Conflicts" }</span><span>{ end }</span></p>
            <p>{ peak }</p>
        </div>
    }
}
