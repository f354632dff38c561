//! The Studies section: the reports' experiments, at a click.

use std::rc::Rc;

use sudoku_lab::internal::experiment::STUDIES;
use yew::prelude::*;

use super::conditions::{Conditions, seed_and_workers};
use super::controls::{bench, choice, disclosure, part, run_bar};
use super::importer::{Imported, Importer};
use super::results::{Results, findings};
use super::session::use_session;
use crate::state::{Lab, TabProps};

#[component]
pub fn Studies(TabProps { lab }: &TabProps) -> Html {
    let chosen = use_state(|| 0);
    // A study that is left goes on running.
    let visited = use_mut_ref(|| [false; STUDIES.len()]);
    visited.borrow_mut()[*chosen] = true;
    let panel = |place: usize| {
        let content = visited.borrow()[place].then(|| html! { <One {place} lab={lab.clone()} /> });
        html! { <div hidden={place != *chosen}>{ content }</div> }
    };
    let setter = chosen.setter();
    let on_choose = Callback::from(move |place| setter.set(place));
    html! {
        <div class="panel studies">
            { choice("study".into(), "Study", &STUDIES.map(|study| study.title), *chosen, on_choose) }
            { for (0..STUDIES.len()).map(panel) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    place: usize,
    lab: UseReducerHandle<Lab>,
}

#[component]
fn One(Props { place, lab }: &Props) -> Html {
    let (study, conditions) = (STUDIES[*place], use_state(|| Conditions::new(1, None, None)));
    let (size, source, imported) =
        (use_state(|| 0), use_state(|| 0), use_state(Rc::<Imported>::default));
    let session = use_session(format!("study:{}", study.name), Callback::noop());
    let asked = (*size == 1, conditions.seed, (*source == 1).then(|| Rc::clone(&imported)));
    let build = Rc::new(move || {
        let subjects = asked.2.as_ref().map(|imported| imported.subjects()).transpose()?;
        study.experiment(asked.0, asked.1, subjects)
    });
    let pick = |state: &UseStateHandle<usize>, name: &str, label, names: &[&str]| {
        let setter = state.setter();
        choice(
            format!("{}-{name}", study.name),
            label,
            names,
            **state,
            Callback::from(move |place| setter.set(place)),
        )
    };
    let setter = imported.setter();
    let about = html! {
        <>
            <p>{ study.question }</p>
            <p class="muted">{ format!("After {}.", study.credit) }</p>
        </>
    };
    let how = html! {
        <>
            { pick(&size, "size", "Size", &["Quick: within a minute", "Full: as in the report"]) }
            { pick(&source, "source", "Puzzles", &["Generated here", "Imported"]) }
            if *source == 1 {
                <Importer imported={Rc::clone(&imported)} on_import={move |new| setter.set(new)} />
                <p class="muted">{ "A title or file name with “easy”, “hard” and so on sets the level. Otherwise the blanks do." }</p>
            }
            { disclosure("Seed and workers", &format!("seed {}", conditions.seed), seed_and_workers(study.name, &conditions)) }
        </>
    };
    // Until there are results, the claims show what a run will test.
    let claims = session
        .state()
        .experiment
        .is_none()
        .then(|| study.experiment(false, 1, None).ok())
        .flatten();
    let results = [
        run_bar(&session, "Run study", conditions.workers, build),
        claims.map(|planned| findings(&planned.findings())).unwrap_or_default(),
        html! { <Results id={study.name} {session} lab={lab.clone()} placeholder="" /> },
    ];
    bench(
        Html::from_iter([part("The question", about), part("This run", how)]),
        Html::from_iter(results),
    )
}
