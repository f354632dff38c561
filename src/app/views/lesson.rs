//! The Lessons tab: a question, a prepared run or race, and what to notice.

use std::rc::Rc;

use sudoku_lab::internal::{Link, Speed, Tab, grouped};
use yew::prelude::*;

use super::act;
use super::race::RaceView;
use super::run::{Source, use_demo};
use crate::browser::reveal;
use crate::components::{Select, SudokuGrid, option};
use crate::lessons::{LESSONS, Span};
use crate::player::Command;
use crate::state::{Action, Lab, TabProps};

#[component]
pub fn Lessons(TabProps { lab }: &TabProps) -> Html {
    let (place, show) = (lab.lesson, act(&lab.dispatcher(), Action::ShowLesson));
    let turn = |label: &'static str, to: Option<usize>| {
        let to = to.filter(|&to| to < LESSONS.len());
        html! { <button aria-disabled={to.is_none().to_string()} onclick={show.reform(move |_| to.unwrap_or(place))}>{ label }</button> }
    };
    html! {
        <div class="page lessons">
            if !lab.is_locked() {
                <nav class="row tools" aria-label="Lessons">
                    <Select label="Lesson" value={place.to_string()} on_change={show.reform(|place: String| place.parse().unwrap_or(0))}>
                        { for LESSONS.iter().enumerate().map(|(place, lesson)| option(place.to_string(), format!("{}. {}", place + 1, lesson.question()))) }
                    </Select>
                    { turn("Previous", place.checked_sub(1)) }
                    { turn("Next", Some(place + 1)) }
                </nav>
            }
            <>{ for [html! { <Page key={place} lab={lab.clone()} /> }] }</>
        </div>
    }
}

/// One lesson, which starts afresh each time that it is turned to.
#[component]
fn Page(TabProps { lab }: &TabProps) -> Html {
    let link = use_memo((), |()| LESSONS[lab.lesson].link().0);
    let puzzle = Rc::clone(&use_memo((), |()| link.puzzle.clone()));
    let speed = use_state(|| link.speed);
    let on_speed = use_callback(speed.setter(), |speed, setter| setter.set(speed));
    if link.tab != Tab::Compare {
        return html! { <RunLesson lab={lab.clone()} {link} {puzzle} speed={*speed} {on_speed} /> };
    }
    html! {
        <div class="lesson with-race">
            { prose(lab, &Callback::noop()) }
            <RaceView lab={lab.clone()} is_shown={lab.tab == Tab::Lessons} {puzzle} symbols={link.symbols}
                entrants={link.race.clone()} seed={link.seed} speed={*speed} {on_speed} on_change={None::<Callback<_>>} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RunProps {
    lab: UseReducerHandle<Lab>,
    link: Rc<Link>,
    puzzle: Rc<sudoku_lab::Puzzle>,
    speed: Speed,
    on_speed: Callback<Speed>,
}

#[component]
fn RunLesson(RunProps { lab, link, puzzle, speed, on_speed }: &RunProps) -> Html {
    let source = Source {
        puzzle: puzzle.clone(),
        settings: link.settings.clone(),
        seed: link.seed,
        symbols: link.symbols,
    };
    let is_shown = lab.tab == Tab::Lessons;
    let demo = use_demo(
        lab,
        is_shown,
        source,
        *speed,
        on_speed.clone(),
        LESSONS[lab.lesson].looks_inside(),
    );
    let text = use_memo(demo.controls.on_command.clone(), |obey| prose(lab, obey));
    let cells = demo.looks(&demo.grid().unwrap_or_else(|| puzzle.givens().clone()));
    let (opened, step) = (link.clone(), lab.shown_step.clone());
    let open = act(&lab.dispatcher(), move |_| {
        Action::OpenLink(Link { step: step.get(), ..Link::clone(&opened) }.to_string())
    });
    html! {
        <div class="lesson with-run">
            { Html::clone(&text) }
            <section class="panel lesson-board" aria-label="Puzzle">
                <SudokuGrid shape={puzzle.shape()} symbols={link.symbols} cells={Rc::from(cells)} is_editing=false
                    is_heat_map={*demo.is_open} on_edit={None::<Callback<_>>} />
                <p class="muted">
                    { link.settings.origin().title }{ ". " }
                    if lab.embed.is_none() {
                        <button class="link" onclick={open}>{ "Change it on the Solve tab" }</button>
                    }
                </p>
            </section>
            <section class="panel run-panel" aria-label="Search">{ demo.panel(&demo.status()) }</section>
        </div>
    }
}

fn prose(lab: &Lab, obey: &Callback<Command>) -> Html {
    let lesson = &LESSONS[lab.lesson];
    let seek = obey.reform(|step| {
        reveal(".lesson-board");
        Command::Seek(step)
    });
    let view = |spans: &[Span]| {
        // A stop or a comma after a button would otherwise start a line of its own.
        let mark = |place: usize| match spans.get(place..place + 2) {
            Some([Span::Step { .. }, Span::Text(text)]) if text.starts_with(['.', ',']) => {
                &text[..1]
            }
            _ => "",
        };
        let span = |(place, span): (usize, &Span)| match *span {
            Span::Text(text) => html! { { &text[place.checked_sub(1).map_or("", mark).len()..] } },
            Span::Result { words, .. } => html! { <b>{ words }</b> },
            Span::Step { step, .. } => html! {
                <span class="unbroken">
                    <button class="link" onclick={seek.reform(move |_| step)}>{ format!("step {}", grouped(step)) }</button>{ mark(place) }
                </span>
            },
        };
        spans.iter().enumerate().map(span).collect::<Html>()
    };
    let (scene, points) = lesson.body();
    html! {
        <article class="panel prose">
            <h2>{ lesson.question() }</h2>
            { for scene.iter().map(|spans| html! { <p>{ view(spans) }</p> }) }
            <h3>{ "What to notice" }</h3>
            <ul>{ for points.iter().map(|spans| html! { <li>{ view(spans) }</li> }) }</ul>
        </article>
    }
}
