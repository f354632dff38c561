//! The Studies section: the reports' experiments, at a click.

use std::rc::Rc;

use sudoku_lab::internal::experiment::{STUDIES, Study};
use sudoku_lab::internal::{Details, Link};
use yew::prelude::*;

use super::conditions::{Conditions, seed_and_workers};
use super::controls::{bench, choice, disclosure, edit, part, run_bar};
use super::importer::{Imported, Importer};
use super::results::{Results, findings};
use super::session::use_session;
use crate::state::{Lab, TabProps, use_details};

const SIZES: [&str; 2] = ["quick", "full"];

/// The study on show, and how it is to be run.
#[derive(Clone, Default, PartialEq)]
struct Choice {
    place: usize,
    is_full: bool,
    is_imported: bool,
}

/// The form, which all studies share.
#[derive(Clone, PartialEq)]
struct Form {
    choice: UseStateHandle<Choice>,
    imported: UseStateHandle<Rc<Imported>>,
    conditions: UseStateHandle<Conditions>,
}

impl Form {
    fn write(&self, details: &mut Details) {
        details.put("study", &STUDIES[self.choice.place].name);
        details.put("size", &SIZES[usize::from(self.choice.is_full)]);
        details.put("seed", &self.conditions.seed);
        if self.choice.is_imported {
            Imported::write(&self.imported.subjects().unwrap_or_default(), details);
        }
    }

    fn read(&self, details: &mut Details) {
        let (mut choice, mut conditions) = (Choice::default(), *self.conditions);
        details.take("study", &mut choice.place, &|name| {
            let named = Study::named(name)?;
            Ok(STUDIES.iter().position(|study| study.name == named.name).unwrap_or(0))
        });
        details.take("size", &mut choice.is_full, &|size| match SIZES.contains(&size) {
            true => Ok(size == SIZES[1]),
            false => Err(format!("Give {}", SIZES.join(" or "))),
        });
        details.take("seed", &mut conditions.seed, &Link::parse_seed);
        if let Some(imported) = Imported::read(details) {
            choice.is_imported = true;
            self.imported.set(imported);
        }
        self.choice.set(choice);
        self.conditions.set(conditions);
    }
}

#[component]
pub fn Studies(TabProps { lab }: &TabProps) -> Html {
    let form = Form {
        choice: use_state(Choice::default),
        imported: use_state(Rc::default),
        conditions: use_state(|| Conditions::new(1, None, None)),
    };
    let (shared, linked, chosen) = (form.clone(), form.clone(), form.choice.place);
    let write = Box::new(move |details: &mut Details| shared.write(details));
    use_details(lab, "studies", write, Some(Box::new(move |details| linked.read(details))));
    // A study that is left goes on running.
    let visited = use_mut_ref(|| [false; STUDIES.len()]);
    visited.borrow_mut()[chosen] = true;
    let panel = |place: usize| {
        let content = visited.borrow()[place]
            .then(|| html! { <One {place} form={form.clone()} lab={lab.clone()} /> });
        html! { <div hidden={place != chosen}>{ content }</div> }
    };
    // Full size can take hours, so it is never carried over to another study.
    let on_choose =
        edit(&form.choice, |choice, place| (choice.place, choice.is_full) = (place, false));
    html! {
        <div class="panel studies">
            { choice("study".into(), "Study", &STUDIES.map(|study| study.title), chosen, on_choose) }
            { for (0..STUDIES.len()).map(panel) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    place: usize,
    form: Form,
    lab: UseReducerHandle<Lab>,
}

#[component]
fn One(Props { place, form, lab }: &Props) -> Html {
    let (study, Form { imported, conditions, .. }) = (STUDIES[*place], form);
    let Choice { is_full, is_imported, .. } = *form.choice;
    let session = use_session(format!("study:{}", study.name), Callback::noop());
    let (seed, own) = (conditions.seed, is_imported.then(|| Rc::clone(imported)));
    let build = Rc::new(move || {
        let subjects = own.as_ref().map(|imported| imported.subjects()).transpose()?;
        study.experiment(is_full, seed, subjects)
    });
    let pick = |name: &str, label, names: [&str; 2], field: fn(&mut Choice) -> &mut bool| {
        let on_choose = edit(&form.choice, move |choice, place: usize| *field(choice) = place == 1);
        let chosen = usize::from(*field(&mut Choice::clone(&form.choice)));
        choice(format!("{}-{name}", study.name), label, &names, chosen, on_choose)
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
            { pick("size", "Size", ["Quick: within a minute", "Full: as in the report"], |choice| &mut choice.is_full) }
            { pick("source", "Puzzles", ["Generated here", "Imported"], |choice| &mut choice.is_imported) }
            if is_imported {
                <Importer imported={Rc::clone(imported)} on_import={move |new| setter.set(new)} />
                <p class="muted">{ "A title or file name with “easy”, “hard” and so on sets the level. Otherwise the blanks do." }</p>
            }
            { disclosure("Seed and workers", &format!("seed {}", conditions.seed), seed_and_workers(study.name, conditions)) }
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
