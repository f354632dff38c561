//! The Experiment section: several algorithms, many times each.

use std::rc::Rc;

use sudoku_lab::Settings;
use sudoku_lab::internal::Details;
use sudoku_lab::internal::experiment::{Arm, Experiment, Plan, changes};
use yew::prelude::*;

use super::conditions::{self, Conditions};
use super::controls::{bench, button, disclosure, edit, part, run_bar};
use super::puzzles::{Puzzles, use_chooser};
use super::results::Results;
use super::session::use_session;
use crate::state::{TabProps, use_details};
use crate::views::settings::{PresetPicker, SettingsFields};

const ID: &str = "experiment";
/// Charts tell this many apart by colour and dashes, and stay readable.
const MOST_ARMS: usize = 12;
const FIRST_ARMS: [&str; 3] = ["hill-climbing", "annealing", "min-conflicts"];
const EMPTY: &str = "One run of a random search proves nothing. Run each algorithm many times, and get success rates with intervals, medians with quartiles, charts and a spreadsheet.";

fn first_arms() -> Vec<Settings> {
    FIRST_ARMS.into_iter().flat_map(Settings::preset).collect()
}

fn first_conditions() -> Conditions {
    Conditions::new(30, Some(1_000_000), None)
}

fn read_arms(details: &mut Details) -> Vec<Settings> {
    let mut arms = details.take_settings("a");
    if arms.len() > MOST_ARMS {
        details.refuse("a", &format!("an experiment has at most {MOST_ARMS} algorithms"));
        arms.truncate(MOST_ARMS);
    }
    if arms.is_empty() { first_arms() } else { arms }
}

#[component]
pub fn Comparison(TabProps { lab }: &TabProps) -> Html {
    let arms = use_state(first_arms);
    let (chooser, conditions) = (use_chooser(), use_state(first_conditions));
    let setters = (arms.setter(), chooser.puzzles.setter(), conditions.setter());
    let restore = Callback::from(move |stored: Rc<Experiment>| {
        let plan = stored.round().plan();
        setters.0.set(plan.arms.iter().map(|arm| arm.settings.clone()).collect());
        setters.1.set(Puzzles::of_last_run());
        setters.2.set(Conditions::of(plan));
    });
    let session = use_session(ID.into(), restore);

    let sheet = lab.editor.sheet();
    let asked = (chooser.clone(), sheet.clone(), session.clone(), arms.clone(), *conditions);
    let (shared, linked) = (asked.clone(), (chooser.clone(), arms.setter(), conditions.setter()));
    let write = Box::new(move |details: &mut Details| {
        let (chooser, sheet, session, arms, conditions) = &shared;
        arms.iter().for_each(|arm| details.put_settings("a", arm));
        conditions.write(details);
        chooser.write(sheet, session, details);
    });
    let read = Box::new(move |details: &mut Details| {
        linked.0.read(details);
        linked.1.set(read_arms(details));
        linked.2.set(first_conditions().read(details));
    });
    use_details(lab, ID, write, session.has_loaded().then_some(read as _));
    let build = Rc::new(move || {
        let (chooser, sheet, session, arms, conditions) = &asked;
        let plan = conditions.plan(chooser.subjects(sheet, session, conditions.seed)?);
        Experiment::new(Plan { arms: Arm::all(arms), ..plan })
    });
    let algorithms = Html::from_iter((0..arms.len()).map(|place| arm(&arms, place)));
    let add = (arms.len() < MOST_ARMS).then(|| {
        let add = edit(&arms, |arms, ()| {
            let unused = Settings::preset_names()
                .find(|&name| arms.iter().all(|arm| arm.origin().name != name));
            arms.extend(Settings::preset(unused.unwrap_or(FIRST_ARMS[0])));
        });
        button("link", "Add an algorithm", None, add)
    });
    let form = [
        chooser.view(ID, sheet, &session),
        part("Algorithms", Html::from_iter([algorithms, add.unwrap_or_default()])),
        part("Trials", conditions::fields(ID, &conditions)),
    ];
    let results = [
        run_bar(&session, "Run experiment", conditions.workers, build),
        html! { <Results id={ID} {session} lab={lab.clone()} placeholder={EMPTY} /> },
    ];
    bench(Html::from_iter(form), Html::from_iter(results))
}

fn arm(arms: &UseStateHandle<Vec<Settings>>, place: usize) -> Html {
    let (id, label) =
        (AttrValue::from(format!("{ID}-arm{place}")), format!("Algorithm {}", place + 1));
    let (settings, on_change) =
        (&arms[place], edit(arms, move |arms, settings| arms[place] = settings));
    let remove = edit(arms, move |arms, ()| _ = arms.remove(place));
    let fields =
        html! { <SettingsFields id={&id} settings={settings.clone()} on_change={&on_change} /> };
    html! {
        <div class="arm" key={place}>
            <PresetPicker {id} label={label.clone()} settings={settings.clone()} {on_change} />
            { disclosure("Settings", &changes(settings).join(" "), fields) }
            if arms.len() > 1 {
                { button("link remove", "Remove", Some(format!("Remove {}", label.to_ascii_lowercase())), remove) }
            }
        </div>
    }
}
