//! The Race section: the terms, over a race on the page's puzzle.

use sudoku_lab::internal::{Effort, Entrants, Equal, Link, Section, Tab, counted};
use yew::prelude::*;

use super::RaceView;
use crate::components::{Select, TextField, option};
use crate::state::{Action, TabProps};
use crate::views::act;
use crate::views::board_tools::library;

#[component]
pub fn RaceSection(TabProps { lab }: &TabProps) -> Html {
    let (sheet, dispatch, equal) = (lab.editor.sheet(), lab.dispatcher(), lab.race.equal);
    let (on_change, racers) = (act(&dispatch, Action::SetRace), lab.race.racers.clone());
    let on_equal = on_change.reform(move |equal| Entrants { racers: racers.clone(), equal });
    let (kind, noun, usual): (_, _, &[u64]) = match equal.effort() {
        Effort::Steps => {
            ("steps", "step", &[100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000])
        }
        _ => ("time", "second", &[1, 2, 5, 10, 30, 60]),
    };
    // A link may bring any limit.
    let limits =
        usual.iter().copied().chain((!usual.contains(&equal.limit())).then_some(equal.limit()));
    let set_seed = act(&dispatch, Action::SetSeed);
    let on_seed =
        Callback::from(move |text: String| Link::parse_seed(&text).map(|seed| set_seed.emit(seed)));
    let title = sheet.title.as_ref().map_or(String::new(), |title| format!("{title}, "));
    html! {
        <>
            if !lab.is_locked() {
                <div class="row tools terms">
                    { library(&act(&dispatch, Action::Edit)) }
                    <span class="muted facts">{ format!("{title}{}, {}", sheet.puzzle.shape(), counted(sheet.given_count() as u64, "given")) }</span>
                    <span class="row push">
                        <Select label="Terms" value={kind}
                            on_change={on_equal.reform(|kind: String| if kind == "steps" { Equal::USUAL_STEPS } else { Equal::USUAL_SECONDS })}>
                            { option("steps", "Equal steps") }{ option("time", "Equal time") }
                        </Select>
                        <Select label="Limit" value={equal.limit().to_string()}
                            on_change={on_equal.reform(move |limit: String| limit.parse().map_or(equal, |limit| equal.with_limit(limit)))}>
                            { for limits.map(|limit| option(limit.to_string(), format!("up to {} each", counted(limit, noun)))) }
                        </Select>
                        <TextField id="race-seed" label="Seed" help="" value={lab.seed.to_string()} on_change={on_seed} />
                    </span>
                </div>
            }
            <RaceView lab={lab.clone()} is_shown={(lab.tab, lab.section) == (Tab::Compare, Section::Race)}
                puzzle={sheet.puzzle.clone()} symbols={sheet.symbols} entrants={lab.race.clone()} seed={lab.seed}
                speed={lab.speed} on_speed={act(&dispatch, Action::SetSpeed)} on_change={(!lab.is_locked()).then_some(on_change)} />
        </>
    }
}
