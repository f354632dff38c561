//! One racer's picker, settings and live board.

use std::rc::Rc;

use sudoku_lab::internal::read::Symbols;
use sudoku_lab::internal::{Entrants, PRESETS};
use sudoku_lab::{Grid, Puzzle, Settings};
use yew::prelude::*;

use super::COLOURS;
use crate::components::chart::swatch;
use crate::components::{Dialog, Icon, clashing, mini_board};
use crate::views::settings::{PresetPicker, SettingsFields};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub place: usize,
    pub entrants: Entrants,
    pub name: AttrValue,
    pub puzzle: Rc<Puzzle>,
    pub symbols: Symbols,
    pub grid: Grid,
    pub on_change: Option<Callback<Entrants>>,
}

#[component]
pub fn Lane(
    &Props { place, ref entrants, ref name, ref puzzle, symbols, ref grid, ref on_change }: &Props,
) -> Html {
    let label = format!(
        "The board of racer {}: {} cells blank or in conflict",
        place + 1,
        grid.unsettled_count()
    );
    html! {
        <div class={classes!("lane", grid.is_solved().then_some("solved"))}>
            <div class="lane-head">
                { swatch(COLOURS[place], "M0 6H18") }
                if let Some(on_change) = on_change.clone() {
                    <Entry {place} entrants={entrants.clone()} {on_change} />
                } else {
                    <span>{ name }</span>
                }
            </div>
            { mini_board(label, puzzle.givens(), grid, symbols, &[("clash", &clashing(grid))]) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    place: usize,
    entrants: Entrants,
    on_change: Callback<Entrants>,
}

#[component]
fn Entry(&EntryProps { place, ref entrants, ref on_change }: &EntryProps) -> Html {
    let is_open = use_state(|| false);
    let (settings, former) = (&entrants.racers[place], entrants.clone());
    let replace = on_change.reform(move |settings: Option<Settings>| {
        let mut entrants = former.clone();
        entrants.racers.splice(place..=place, settings);
        entrants
    });
    let show = Callback::from({
        let setter = is_open.setter();
        move |is_open| setter.set(is_open)
    });
    let (hide, drop_out) = (show.clone(), replace.clone());
    let remove = move |_| {
        hide.emit(false);
        drop_out.emit(None);
    };
    let (id, label) = (format!("racer-{place}"), format!("Racer {}", place + 1));
    html! {
        <>
            <PresetPicker id={id.clone()} label={label.clone()} settings={settings.clone()} on_change={replace.reform(Some)} />
            <button class="quiet" aria-haspopup="dialog" aria-label={format!("Settings of {}", label.to_lowercase())} title="Settings" onclick={show.reform(|_| true)}>
                { Icon::Sliders.view() }
            </button>
            if *is_open {
                <Dialog title={settings.origin().title} on_close={show.reform(|()| false)}>
                    <p class="muted">{ settings.origin().summary }</p>
                    <div class="fields"><SettingsFields {id} settings={settings.clone()} on_change={replace.reform(Some)} /></div>
                    <div class="row">
                        <button class="primary" onclick={show.reform(|_| false)}>{ "Done" }</button>
                        if entrants.racers.len() > *Entrants::COUNT.start() {
                            <button onclick={remove}>{ "Remove from the race" }</button>
                        }
                    </div>
                </Dialog>
            }
        </>
    }
}

/// A button that enters the first preset not yet in the race, while there is room.
pub fn adder(entrants: &Entrants, on_change: &Callback<Entrants>) -> Option<Html> {
    let is_absent = |name: &&str| entrants.racers.iter().all(|racer| racer.origin().name != *name);
    let mut larger = entrants.clone();
    larger
        .racers
        .push(Settings::preset(PRESETS.iter().map(|preset| preset.name).find(is_absent)?).ok()?);
    let has_room = Entrants::COUNT.contains(&larger.racers.len());
    has_room.then(|| html! { <button class="add-lane" onclick={on_change.reform(move |_| larger.clone())}>{ "Add a racer" }</button> })
}
