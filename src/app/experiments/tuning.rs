//! The Tuning section: a sweep of one parameter, or a random search over many.

use std::rc::Rc;

use sudoku_lab::Settings;
use sudoku_lab::internal::experiment::{Experiment, Method, Span, Tuning, changes};
use sudoku_lab::internal::{Param, counted};
use yew::prelude::*;

use super::conditions::{self, Conditions};
use super::controls::{
    Whole, bench, checkbox, choice, disclosure, edit, part, run_bar, text_field,
};
use super::puzzles::{Puzzles, use_chooser};
use super::results::Results;
use super::session::use_session;
use crate::state::TabProps;
use crate::views::settings::{PresetPicker, SettingsFields};

const ID: &str = "tuning";
const EMPTY: &str = "Try many settings of one algorithm and see what each parameter does. The best are then run again on fresh seeds, so that luck is not taken for merit.";
const VALUES_HELP: &str = "A range such as 0.1..2, or a list between commas.";

static POINTS: Whole = Whole {
    label: "Points",
    help: "Spread over a range, on a log scale if it is wide.",
    range: (2, 1000),
    blank: "",
};
static DRAWS: Whole = Whole {
    label: "Settings to try",
    help: "Wide ranges are drawn on a log scale.",
    range: (1, 1000),
    blank: "",
};
static WINNERS: Whole = Whole {
    label: "Winners",
    help: "This many of the best are run again, beside the starting settings.",
    range: (1, 20),
    blank: "",
};
static RERUNS: Whole = Whole {
    label: "Runs of each winner",
    help: "On each puzzle, with fresh seeds.",
    range: (1, 100_000),
    blank: "",
};

#[derive(Clone)]
struct Form {
    base: Settings,
    is_random: bool,
    /// The values of every parameter, and whether a random search varies it.
    spans: Vec<(Span, bool)>,
    /// The key of the parameter to sweep.
    swept: String,
    points: u64,
    draws: u64,
    winners: u64,
    reruns: u64,
}

impl Form {
    fn new(base: Settings) -> Form {
        let mut form = Form {
            base: base.clone(),
            is_random: false,
            spans: Vec::new(),
            swept: "temperature".into(),
            points: 8,
            draws: 30,
            winners: 3,
            reruns: 20,
        };
        form.configure(base);
        form
    }

    fn configure(&mut self, base: Settings) {
        let (params, usual) = (base.origin().algorithm.params, Span::usual(&base));
        if !self.spans.iter().map(|(span, _)| span.param).eq(params.iter().copied()) {
            let spans = params.iter().map(|param| Span::declared(param));
            self.spans = spans.map(|span| (span.clone(), usual.contains(&span))).collect();
        }
        self.base = base;
    }

    /// The parameters that can be swept, and the place of the chosen one among them.
    fn sweepable(&self) -> (Vec<&'static Param>, usize) {
        let params: Vec<_> = self.base.applicable().map(|(param, _)| param).collect();
        let chosen = params.iter().position(|param| param.key == self.swept).unwrap_or(0);
        (params, chosen)
    }

    fn swept_place(&self) -> usize {
        let (params, chosen) = self.sweepable();
        self.spans.iter().position(|(span, _)| params.get(chosen) == Some(&span.param)).unwrap_or(0)
    }

    fn method(&self) -> Method {
        let varied =
            self.spans.iter().filter(|(_, is_varied)| *is_varied).map(|(span, _)| span.clone());
        match self.is_random {
            true => Method::Random(varied.collect(), self.draws as usize),
            false => Method::Sweep(self.spans[self.swept_place()].0.clone(), self.points as usize),
        }
    }

    /// The form of a stored tuning that tried this many settings.
    fn of(tuning: &Tuning, settings: u64) -> Form {
        let mut form = Form::new(tuning.base.clone());
        (form.winners, form.reruns) = (tuning.winners.into(), tuning.reruns.into());
        match &tuning.spans[..] {
            [span] => (form.swept, form.points) = (span.param.key.into(), settings.max(2)),
            _ => (form.is_random, form.draws) = (true, settings),
        }
        for (span, is_varied) in &mut form.spans {
            let stored = tuning.spans.iter().find(|stored| stored.param == span.param);
            *is_varied = if form.is_random { stored.is_some() } else { *is_varied };
            *span = stored.unwrap_or(span).clone();
        }
        form
    }
}

#[component]
pub fn Tuner(TabProps { lab }: &TabProps) -> Html {
    let form = use_state(|| Form::new(lab.settings.clone()));
    let (chooser, conditions) =
        (use_chooser(), use_state(|| Conditions::new(5, Some(1_000_000), Some(1.0))));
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
