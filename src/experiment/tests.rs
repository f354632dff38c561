//! Plans, trials, storage and reports, through whole small experiments.

use std::cell::Cell;
use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;

use super::report::distribution;
use super::trial::{COUNTERS, checkpoint};
use super::*;
use crate::board::{Puzzle, Shape};
use crate::search::{PRESETS, Run, Status};
use crate::testing::{any_shape, hard_puzzle, seeded, settings, some_givens};

pub fn gentle(seed: u64) -> Subject {
    Subject::new(format!("Gentle {seed}"), Puzzle::new(some_givens(Shape::CLASSIC, 0.6, seed)))
}

pub fn plan(subjects: Vec<Subject>, arms: &[&str], runs: u32, steps: u64) -> Plan {
    let arms = Arm::all(&arms.iter().map(|arm| settings(arm)).collect::<Vec<_>>());
    Plan { arms, ..Plan::new(subjects, runs, 7, Budget { steps: Some(steps), seconds: None }) }
}

/// Makes the puzzles and runs every round by way of text, as the page does. Returns the lines.
pub fn finish(experiment: &mut Experiment) -> String {
    for place in 0..experiment.subjects().len() {
        if let Some(recipe) = experiment.subjects()[place].recipe {
            experiment.supply(place, recipe.make().unwrap());
        }
    }
    let mut all = String::new();
    loop {
        let (plan, mut lines) =
            (Experiment::last_plan(&experiment.set_up()).unwrap(), String::new());
        for place in experiment.round().missing() {
            let (trial, trace) = plan.run(plan.spot(place).unwrap(), &|| 0.0).unwrap();
            trial.write(place, &trace, &mut lines);
        }
        assert_eq!(experiment.absorb(&lines), 0);
        all += &lines;
        if !experiment.next_round().unwrap() {
            return all;
        }
    }
}

pub fn finished(plan: Plan) -> Experiment {
    let mut experiment = Experiment::new(plan).unwrap();
    finish(&mut experiment);
    experiment
}

pub fn tables(experiment: &Experiment) -> Vec<Table> {
    let table = |block| if let Block::Table(table) = block { Some(table) } else { None };
    experiment.report(View::default()).into_iter().filter_map(table).collect()
}

pub fn figures(experiment: &Experiment) -> Vec<Figure> {
    let figure = |block| if let Block::Figure(figure) = block { Some(figure) } else { None };
    experiment.report(View::default()).into_iter().filter_map(figure).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_trial_has_its_own_place_and_seed(limits in vec(proptest::option::of(1..9u32), 1..5), arms in 1..4usize, runs in 1..40u32, seed: u64) {
        let subjects = limits.iter().map(|&most_runs| Subject { most_runs, ..gentle(1) }).collect();
        let plan = Plan { seed, ..plan(subjects, &vec!["beam"; arms], runs, 1) };
        prop_assert!(plan.spots().all(|spot| plan.spot(spot.place) == Some(spot)));
        let seeds: BTreeSet<_> = plan.spots().map(|spot| plan.seed_of(spot)).collect();
        prop_assert_eq!(seeds.len(), plan.count() as usize);
        let longer = Plan { runs: runs + 5, ..plan.clone() };
        prop_assert!(plan.spots().all(|spot| longer.spot(spot.place) == Some(spot) && longer.seed_of(spot) == plan.seed_of(spot)));
        let other = Plan { seed: seed ^ 1, ..plan.clone() };
        prop_assert!(other.spots().all(|spot| !seeds.contains(&other.seed_of(spot))));
        prop_assert_eq!(Experiment::new(plan).unwrap().round().missing().count(), seeds.len());
    }

    #[test]
    fn a_trial_is_the_run_that_its_seed_and_settings_replay(shape in any_shape(9), preset in 0..PRESETS.len(), steps in 1..300u64, seed: u64) {
        let subject = Subject::new(String::new(), Puzzle::new(some_givens(shape, 0.4, seed)));
        let name = PRESETS[preset].name.replace("genetic-classic", "genetic").replace("genetic", "genetic population=20");
        let plan = plan(vec![subject], &[&name], 1, steps);
        let spot = plan.spot(0).unwrap();
        let (trial, trace) = plan.run(spot, &|| 0.0).unwrap();
        let mut run = Run::new(&plan.subjects[0].puzzle, &plan.replay(spot, &trial), plan.seed_of(spot)).unwrap();
        for (number, &fewest) in trace.iter().enumerate() {
            run.advance(checkpoint(number) - run.steps());
            prop_assert!(run.counters().contains(&("best", fewest.into())));
        }
        prop_assert_eq!((run.advance(u64::MAX), run.steps()), (trial.status, trial.steps));
        prop_assert!(run.counters().iter().zip(trial.counters).all(|(own, kept)| own.1 == kept));
    }

    #[test]
    fn results_may_arrive_in_any_order_or_twice(order in Just((0..12usize).collect::<Vec<_>>()).prop_shuffle()) {
        let plan = plan(vec![gentle(1), gentle(2)], &["annealing", "mrv-lcv"], 3, 500);
        let (mut whole, mut shuffled) = (Experiment::new(plan.clone()).unwrap(), Experiment::new(plan).unwrap());
        let lines = finish(&mut whole);
        let lines: Vec<_> = lines.split_inclusive('\n').collect();
        for &line in order.iter().chain(&order[..3]) {
            prop_assert_eq!(shuffled.absorb(lines[line]), 0);
            prop_assert_eq!(tables(&shuffled).len(), 2);
        }
        prop_assert_eq!(shuffled, whole);
    }

    #[test]
    fn the_run_length_distribution_is_exact_at_its_points(finished in vec(0..100_000u64, 0..300), censored in vec(0..200_000u64, 0..9)) {
        let points = distribution(&finished, &censored);
        for &(effort, share) in &points {
            let within = finished.iter().filter(|&&length| length as f64 <= effort).count();
            prop_assert_eq!(share, within as f64 / (finished.len() + censored.len()) as f64);
        }
        prop_assert_eq!(points.last().map(|point| point.0 as u64), finished.iter().chain(&censored).max().copied());
    }

    #[test]
    fn a_set_up_reads_back_as_written(shape in any_shape(64), title in "\\PC{0,12}", seed: u64) {
        let subject = Subject::new(title, Puzzle::new(some_givens(shape, 0.3, seed)));
        let mut plan = plan(vec![subject], &["annealing hold=7", "beam"], 2, seed.max(1));
        (plan.seed, plan.budget.seconds) = (seed, Some(0.1));
        let experiment = Experiment::new(plan).unwrap();
        prop_assert_eq!(Experiment::from_set_up(&experiment.set_up()), Ok(experiment));
    }
}

#[test]
fn a_trial_has_room_for_every_algorithm_s_counters_and_stays_small() {
    assert!(PRESETS.iter().all(|preset| preset.algorithm.counters.len() <= COUNTERS));
    assert_eq!(size_of::<Option<Trial>>(), 56);
}

#[test]
fn a_time_budget_ends_a_trial_that_then_replays_to_the_same_step() {
    let mut plan = plan(vec![Subject::new(String::new(), hard_puzzle())], &["beam"], 1, 1);
    plan.budget = Budget { steps: None, seconds: Some(20.0) };
    let (ticks, spot) = (Cell::new(0.0), plan.spot(0).unwrap());
    let (trial, _) = plan.run(spot, &|| ticks.replace(ticks.get() + 1.0)).unwrap();
    assert_eq!((trial.status, trial.seconds()), (Status::GaveUp, 21.0));
    assert_eq!(plan.replay(spot, &trial).get("steps"), Some(trial.steps.to_string()));
}

#[test]
fn runs_that_gave_up_are_counted_and_leave_their_figures_open() {
    let subjects = vec![
        gentle(1),
        Subject::new("Hard".into(), hard_puzzle()),
        Subject::new("Hard".into(), hard_puzzle()),
    ];
    let experiment = finished(plan(subjects, &["forward-checking"], 2, 100));
    let row: Vec<_> = tables(&experiment)[0].rows[0]
        .iter()
        .map(|cell| format!("{}|{}", cell.text, cell.detail))
        .collect();
    assert_eq!(row[1..3], ["2 of 6|4 gave up", "33%|10% to 70%"]);
    assert!(row[3].starts_with("> 100|> ") && row[5] == "–|", "{row:?}");
    let titles: Vec<_> = figures(&experiment).into_iter().map(|figure| figure.title).collect();
    assert_eq!(
        titles,
        ["Run-length distribution", "Success rate by puzzle", "Median steps by puzzle"]
    );
}

#[test]
fn a_plan_that_cannot_run_is_refused_with_its_cause() {
    let refusal =
        |subjects, arm, runs| Experiment::new(plan(subjects, &[arm], runs, 9)).unwrap_err();
    assert!(refusal(vec![], "beam", 1).contains("at least one puzzle"));
    assert!(refusal(vec![gentle(1)], "beam", 0).contains("at least one run"));
    assert!(refusal(vec![gentle(1)], "beam", u32::MAX).contains("4,294,967,295 trials"));
    assert!(
        refusal(vec![gentle(1)], "annealing temperature=0.1", 1)
            .contains("(temperature=0.1): reheat-below")
    );
}

#[test]
fn many_puzzles_are_grouped_by_size_and_blanks() {
    let subjects: Vec<_> = (0..40).map(gentle).collect();
    let groups = subject::by_level(&subjects);
    let places: BTreeSet<_> = groups.iter().flat_map(|(_, places)| places).collect();
    assert_eq!((groups.len() <= 6, places.len()), (true, 40));
    let fewest = subjects.iter().map(Subject::blanks).min().unwrap();
    assert!(groups[0].0.starts_with(&format!("9x9, {fewest}")), "{groups:?}");
}

#[test]
fn titles_stay_plain_text_in_charts_and_spreadsheets() {
    let title = "=A1,\"<b>é&\u{1}";
    let experiment = finished(plan(
        vec![Subject { title: title.into(), ..gentle(1) }],
        &["annealing", "mrv-lcv"],
        2,
        900,
    ));
    let figures = figures(&experiment);
    for svg in figures.iter().flat_map(|figure| [figure.svg(300.0), figure.standalone()]) {
        assert!(!svg.contains("NaN") && !svg.contains("style="));
        assert!(
            roxmltree::Document::parse(&svg)
                .unwrap()
                .descendants()
                .all(|node| !node.has_tag_name("b"))
        );
    }
    let svg = figures[2].standalone();
    assert!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .any(|node| node.text() == Some("=A1,\"<b>é& "))
    );

    let sheet = Spreadsheet::new(&experiment);
    let mut bytes = sheet.header().into_bytes();
    assert!(bytes.starts_with("\u{feff}trial,".as_bytes()));
    sheet.write(&mut experiment.trials(), &mut bytes).unwrap();
    let rows: Vec<_> =
        csv::Reader::from_reader(&bytes[..]).into_records().map(Result::unwrap).collect();
    assert_eq!((rows.len(), &rows[3][3]), (4, "'=A1,\"<b>é& "));
    assert_eq!(rows[0][9].parse(), Ok(gentle(1).puzzle));
}

/// The set-up and the trials of a tuning, as version 1 stored them.
fn version_1() -> (String, String) {
    let stored: serde_json::Value =
        serde_json::from_str(include_str!("../../tests/fixtures/experiment-v1.json")).unwrap();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    let chunks = stored["records"].as_object().unwrap().iter().filter(|(key, _)| key.contains('/'));
    (text(&stored["records"]["tuning"][1]), chunks.map(|(_, lines)| text(lines)).collect())
}

#[test]
fn what_version_1_stored_still_opens_and_resumes() {
    let (set_up, lines) = version_1();
    let mut experiment = Experiment::from_set_up(&set_up).unwrap();
    assert_eq!((experiment.absorb(&lines), experiment.progress()), (0, (7, 8)));
    let (plan, spot, trial) = experiment.trials().next().unwrap();
    assert_eq!((plan.seed_of(spot), trial.steps), (3_257_325_795, 29));
    assert_eq!(finish(&mut experiment).lines().count(), 1);
}

#[test]
fn damaged_storage_is_refused_or_skipped() {
    let (set_up, lines) = version_1();
    let refusal = |text: &str| Experiment::from_set_up(text).unwrap_err();
    assert!(refusal(&set_up.replacen("\t1\n", "\t2\n", 1)).contains("version \"2\""));
    assert!(refusal(&set_up.replacen("2x2", "3x3", 1)).contains("line 4"));
    assert!(refusal(&set_up[..set_up.len() - 1]).contains("cut short"));
    assert!(refusal("").contains("not an experiment"));
    let mut experiment = Experiment::from_set_up(&set_up).unwrap();
    let damaged = format!("x\n99 0 1 1 0 0 0 0 0\n{}", &lines[..lines.len() - 1]);
    assert_eq!((experiment.absorb(&damaged), experiment.progress().0), (3, 6));
}
