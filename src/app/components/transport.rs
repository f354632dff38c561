//! Run, Pause, Back, Step, Reset and the speed.

use sudoku_lab::internal::{Speed, counted};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Icon;
use super::scale::brief;
use crate::player::Command;

/// The slider's last stop, which is as fast as possible. The others go 1, 2, 5, 10 up to a million.
const LAST_STOP: u32 = 19;

fn speed_at(stop: u32) -> Speed {
    match stop {
        LAST_STOP.. => Speed::Max,
        _ => Speed::PerSecond([1, 2, 5][stop as usize % 3] * 10u32.pow(stop / 3)),
    }
}

fn stop_of(speed: Speed) -> u32 {
    (0..=LAST_STOP).rfind(|&stop| speed_at(stop) <= speed).unwrap_or(0)
}

/// The speed this many stops of the slider away.
pub fn shift_speed(speed: Speed, stops: i32) -> Speed {
    speed_at(stop_of(speed).saturating_add_signed(stops))
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub is_playing: bool,
    pub is_finished: bool,
    pub is_at_start: bool,
    /// Absent where the pace is not counted in steps, which leaves only Run and Reset.
    pub speed: Option<Speed>,
    pub on_command: Callback<Command>,
    pub on_speed: Callback<Speed>,
}

#[component]
pub fn Transport(props: &Props) -> Html {
    let send = |command| props.on_command.reform(move |_| command);
    let (icon, verb) = if props.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Run") };
    html! {
        <div class="row transport">
            <div class="row run-buttons">
                <button class="primary" onclick={send(Command::RunOrPause)}>{ icon.view() }{ verb }</button>
                if props.speed.is_some() {
                    <button aria-disabled={props.is_at_start.to_string()} onclick={send(Command::Back)}>{ Icon::Back.view() }{ "Back" }</button>
                    <button aria-disabled={props.is_finished.to_string()} onclick={send(Command::Step)}>{ Icon::Step.view() }{ "Step" }</button>
                }
                <button onclick={send(Command::Reset)}>{ Icon::Reset.view() }{ "Reset" }</button>
            </div>
            { for props.speed.map(|speed| slider(speed, &props.on_speed)) }
        </div>
    }
}

fn slider(speed: Speed, on_speed: &Callback<Speed>) -> Html {
    let (short, spoken) = match speed {
        Speed::Max => ("Fastest".to_owned(), "as fast as possible".to_owned()),
        Speed::PerSecond(steps) => (
            format!("{} step{}/s", brief(steps.into()), if steps == 1 { "" } else { "s" }),
            format!("{} a second", counted(steps.into(), "step")),
        ),
    };
    let oninput = on_speed.reform(|event: InputEvent| {
        speed_at(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u32)
    });
    html! {
        <div class="speed">
            <span aria-hidden="true">{ "Speed" }</span>
            <input type="range" aria-label="Speed" min="0" max={LAST_STOP.to_string()} value={stop_of(speed).to_string()}
                aria-valuetext={spoken.clone()} {oninput} />
            <span class="muted" aria-hidden="true" title={spoken}>{ short }</span>
        </div>
    }
}
