//! The Tuning section: a sweep of one parameter, or a random search over many.

use std::rc::Rc;

use sudoku_lab::internal::experiment::{Experiment, Span, Tuning, changes};
use sudoku_lab::internal::{Details, counted};
use yew::prelude::*;

use super::conditions::{self, Conditions};
use super::controls::{
    Whole, bench, checkbox, choice, disclosure, edit, part, run_bar, text_field,
};
use super::puzzles::{Puzzles, use_chooser};
use super::results::Results;
use super::session::use_session;
use super::tuning_form::{DRAWS, Form, POINTS, RERUNS, WINNERS};
use crate::state::{TabProps, use_details};
use crate::views::settings::{PresetPicker, SettingsFields};

const ID: &str = "tuning";
const EMPTY: &str = "Try many settings of one algorithm and see what each parameter does. The best are then run again on fresh seeds, so that luck is not taken for merit.";
const VALUES_HELP: &str = "A range such as 0.1..2, or a list between commas.";

fn first_conditions() -> Conditions {
    Conditions::new(5, Some(1_000_000), Some(1.0))
}

#[component]
pub fn Tuner(TabProps { lab }: &TabProps) -> Html {
    let form = use_state(|| Form::new(lab.settings.clone()));
    let (chooser, conditions) = (use_chooser(), use_state(first_conditions));
    let setters = (form.setter(), chooser.puzzles.setter(), conditions.setter());
    let restore = Callback::from(move |stored: Rc<Experiment>| {
        let plan = stored.rounds()[0].plan();
        stored
            .tuning()
            .into_iter()
            .for_each(|tuning| setters.0.set(Form::of(tuning, plan.arms.len() as u64)));
        setters.1.set(Puzzles::of_last_run());
        setters.2.set(Conditions::of(plan));
    });
    let session = use_session(ID.into(), restore);

    let sheet = lab.editor.sheet();
    let asked = (chooser.clone(), sheet.clone(), session.clone(), form.clone(), *conditions);
    let (shared, usual) = (asked.clone(), lab.settings.clone());
    let linked = (chooser.clone(), form.setter(), conditions.setter());
    let write = Box::new(move |details: &mut Details| {
        let (chooser, sheet, session, form, conditions) = &shared;
        form.write(details);
        conditions.write(details);
        chooser.write(sheet, session, details);
    });
    let read = Box::new(move |details: &mut Details| {
        linked.0.read(details);
        linked.1.set(Form::read(usual, details));
        linked.2.set(first_conditions().read(details));
    });
    use_details(lab, ID, write, session.has_loaded().then_some(read as _));
    let build = Rc::new(move || {
        let (chooser, sheet, session, form, conditions) = &asked;
        let plan = conditions.plan(chooser.subjects(sheet, session, conditions.seed)?);
        Tuning::experiment(
            form.base.clone(),
            &form.method(),
            plan,
            form.winners as u32,
            form.reruns as u32,
        )
    });
    let (settings, on_change) = (form.base.clone(), edit(&form, Form::configure));
    let fields = html! { <SettingsFields id="tuning-base" settings={settings.clone()} on_change={&on_change} /> };
    let algorithm = html! {
        <div class="arm">
            <PresetPicker id="tuning-base" label="Start from" settings={settings.clone()} {on_change} />
            { disclosure("Settings", &changes(&settings).join(" "), fields) }
        </div>
    };
    let second_round = Html::from_iter([
        number(&form, &WINNERS, "winners", |form| &mut form.winners),
        number(&form, &RERUNS, "reruns", |form| &mut form.reruns),
    ]);
    let remark = format!("the best {}, {}", form.winners, counted(form.reruns, "run"));
    let trials =
        [conditions::fields(ID, &conditions), disclosure("Second round", &remark, second_round)];
    let parts = [
        chooser.view(ID, sheet, &session),
        part("Algorithm", algorithm),
        part("Search", search(&form)),
        part("Trials", Html::from_iter(trials)),
    ];
    let results = [
        run_bar(&session, "Run tuning", conditions.workers, build),
        html! { <Results id={ID} {session} lab={lab.clone()} placeholder={EMPTY} /> },
    ];
    bench(Html::from_iter(parts), Html::from_iter(results))
}

fn number(
    form: &UseStateHandle<Form>,
    field: &'static Whole,
    name: &str,
    place: fn(&mut Form) -> &mut u64,
) -> Html {
    let value = *place(&mut Form::clone(form));
    field.view(
        format!("{ID}-{name}"),
        Some(value),
        edit(form, move |form, value: Option<u64>| *place(form) = value.unwrap_or(1)),
    )
}

fn search(form: &UseStateHandle<Form>) -> Html {
    let on_method = edit(form, |form, place: usize| form.is_random = place == 1);
    let method = choice(
        format!("{ID}-method"),
        "Method",
        &["Sweep one parameter", "Random search"],
        form.is_random.into(),
        on_method,
    );
    let mut fields = Vec::new();
    if form.is_random {
        let mut ranges = Vec::new();
        for (place, &(ref span, is_varied)) in form.spans.iter().enumerate() {
            let toggle = edit(form, move |form, ()| form.spans[place].1 ^= true);
            let values = is_varied.then(|| values(form, place, span.param.key, ""));
            ranges.push(html! { <div class="span">{ checkbox(span.param.label, is_varied, toggle) }{ values }</div> });
        }
        let count = counted(
            form.spans.iter().filter(|(_, is_varied)| *is_varied).count() as u64,
            "parameter",
        );
        fields.push(disclosure(
            "Ranges",
            &count,
            html! { <><p class="muted">{ VALUES_HELP }</p>{ for ranges }</> },
        ));
        fields.push(number(form, &DRAWS, "draws", |form| &mut form.draws));
    } else {
        let (params, chosen) = form.sweepable();
        let labels: Vec<_> = params.iter().map(|param| param.label).collect();
        let on_choose = edit(form, move |form, place: usize| form.swept = params[place].key.into());
        fields.push(choice(format!("{ID}-swept"), "Parameter", &labels, chosen, on_choose));
        fields.push(values(form, form.swept_place(), "Values", VALUES_HELP));
        fields.push(number(form, &POINTS, "points", |form| &mut form.points));
    }
    Html::from_iter([method, Html::from_iter(fields)])
}

fn values(
    form: &UseStateHandle<Form>,
    place: usize,
    label: &'static str,
    help: &'static str,
) -> Html {
    let (span, base) = (&form.spans[place].0, form.base.clone());
    let (key, set) = (span.param.key, edit(form, move |form, span| form.spans[place].0 = span));
    let on_change = Callback::from(move |text: String| {
        Span::parse(&base, &format!("{key}={text}")).map(|span| set.emit(span))
    });
    let field = text_field(format!("{ID}-values-{key}"), label, help, span.to_string(), on_change);
    // The key drops refused text when the field comes to stand for another parameter.
    html! { <div class="values"><div {key}>{ field }</div></div> }
}
