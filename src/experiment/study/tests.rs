use super::claim::{EVERY_LEVEL, Event, Evidence, Test};
use super::*;
use crate::experiment::statistics::Share;
use crate::experiment::tests::{finish, gentle, tables};
use crate::experiment::{Trial, Verdict::*};
use crate::search::Status;

/// A study whose trials all took `steps(arm, run)`, or gave up where that is `None`.
fn staged(name: &str, steps: impl Fn(&Arm, u32) -> Option<u64>) -> Experiment {
    let mut experiment = Study::named(name).unwrap().experiment(false, 1, None).unwrap();
    let plan = experiment.round().plan().clone();
    for spot in plan.spots() {
        let (status, conflicts, steps) = match steps(&plan.arms[spot.arm], spot.run) {
            Some(steps) => (Status::Solved, Some(0), steps),
            None => (Status::GaveUp, Some(2), 1000),
        };
        let trial = Trial { status, steps, nanoseconds: steps, counters: [steps; 4], conflicts };
        assert!(experiment.record(spot.place, trial, vec![50, 3, 3]));
    }
    experiment
}

fn verdicts(experiment: &Experiment) -> Vec<Verdict> {
    experiment.findings().iter().map(|finding| finding.verdict).collect()
}

fn verdict_on(experiment: &Experiment, tests: &'static [Test]) -> Verdict {
    let evidence = Evidence { study: experiment.study.unwrap(), round: experiment.round() };
    evidence.judge(&Claim { says: "", tests, otherwise: "" }).verdict
}

#[test]
fn every_study_can_be_planned_and_has_no_verdict_without_results() {
    for study in STUDIES {
        let [quick, full] =
            [false, true].map(|is_full| study.experiment(is_full, 1, None).unwrap());
        assert!(quick.progress().1 <= full.progress().1, "{}", study.name);
        assert_eq!(verdicts(&quick), vec![Untested; study.claims.len()]);
        let staged = staged(study.name, |arm, run| (run < 2).then_some(arm.label.len() as u64));
        assert!(!verdicts(&staged).contains(&Untested), "{}", study.name);
        let widths: Vec<_> = match study.published {
            Published::Means(_, grid) | Published::Successes(grid) => {
                grid.iter().map(|row| row.len()).collect()
            }
            Published::Times(grid) => grid.iter().map(|row| row.len()).collect(),
            Published::Claims => continue,
        };
        assert_eq!(widths, vec![study.arms.len(); study.levels.len()], "{}", study.name);
    }
}

#[test]
fn the_full_sizes_of_nova_are_the_report_s() {
    let trials =
        |study: &'static Study| study.experiment(true, 1, None).unwrap().round().plan().count();
    assert_eq!([trials(&nova::SOLVING), trials(&nova::RANDOM_SEARCH)], [8 * 33 + 3 * 13, 1000]);
}

#[test]
fn only_proportionate_selection_is_sure_of_elitism_in_nova_s_search() {
    let experiment = nova::RANDOM_SEARCH.experiment(true, 1, None).unwrap();
    let without = |selection: &str| {
        let all = experiment.round().plan().arms.iter().map(|arm| &arm.settings);
        all.filter(|it| {
            it.get("selection").unwrap() == selection && it.get("elitism").unwrap() == "0"
        })
        .count()
    };
    assert_eq!(without("proportionate"), 0);
    assert!((20..50).contains(&without("tournament")) && (20..50).contains(&without("boltzmann")));
}

#[test]
fn a_rate_decides_a_claim_only_with_its_whole_interval() {
    const MOSTLY: &[Test] = &[Test::Often(0, EVERY_LEVEL, Event::Solves, (0.6, 1.0))];
    let solving = |runs| staged("jerusalem-local-search", |_, run| (run < runs).then_some(9));
    assert_eq!([4, 3, 1].map(|runs| verdict_on(&solving(runs), MOSTLY)), [Holds, Unclear, Fails]);
    const FLAT: &[Test] = &[Test::Often(0, EVERY_LEVEL, Event::Plateaus, (0.5, 1.0))];
    assert_eq!([0, 5].map(|runs| verdict_on(&solving(runs), FLAT)), [Holds, Fails]);
    const FORTY: &[Test] = &[Test::Matches(0, EVERY_LEVEL, Share { hits: 40, runs: 100 })];
    assert_eq!([2, 4].map(|runs| verdict_on(&solving(runs), FORTY)), [Holds, Fails]);
}

#[test]
fn verdicts_follow_the_results_either_way() {
    let by_label = |name, steps: &[Option<u64>]| {
        let arms = Study::named(name).unwrap().arms;
        verdicts(&staged(name, |arm, _| {
            steps[arms.iter().position(|own| own.0 == arm.label).unwrap()]
        }))
    };
    let montana = |steps| by_label("montana-backtracking", steps);
    assert_eq!(montana(&[Some(3000), Some(300), Some(50)]), [Fails, Holds, Holds, Holds]);
    assert_eq!(montana(&[Some(50), Some(300), Some(3000)]), [Fails; 4]);
    // A mean over runs that gave up can refute a figure, but never confirm one.
    assert_eq!(montana(&[None, None, None]), [Unclear, Unclear, Fails, Unclear]);
    assert_eq!(by_label("prague-2024", &[Some(2), Some(3), None, Some(1)]), [Holds; 3]);
    assert_eq!(by_label("prague-2024", &[Some(3), Some(2), Some(1), None]), [Fails; 3]);

    let winning = |selection: &str| {
        let wins = |arm: &Arm| arm.settings.get("selection").unwrap() == selection;
        verdicts(&staged("nova-random-search", |arm, _| wins(arm).then_some(9)))[1]
    };
    assert_eq!([winning("proportionate"), winning("tournament")], [Holds, Fails]);
}

#[test]
fn imported_puzzles_go_to_the_level_that_their_title_or_blanks_suggest() {
    let titled = |title: &str| Subject { title: title.into(), ..gentle(1) };
    let small = Subject::new("easy".into(), "1.....2..3.....4".parse().unwrap());
    let imported =
        vec![titled("Evil-P1"), titled("Richard's"), small.clone(), titled("9x9_medium")];
    let mut experiment = montana::BACKTRACKING.experiment(false, 1, Some(imported)).unwrap();
    let levels: Vec<_> = experiment.subjects().iter().map(|subject| &*subject.level).collect();
    assert_eq!(levels, ["Easy", "Medium", "Evil"]);
    assert!(
        experiment.notes[1].contains("Hard: 0")
            && experiment.notes[1].contains("leaves out 1 puzzle")
    );
    finish(&mut experiment);
    // Three levels are under 100, and nothing is known of the fourth.
    assert_eq!(verdicts(&experiment)[2], Unclear);
    assert_eq!(tables(&experiment)[0].rows[6][2].text, "–");
    let refusal = nova::SOLVING.experiment(false, 1, Some(vec![small])).unwrap_err();
    assert_eq!(refusal, "this study takes 9x9, 6x6 or 12x12 puzzles, and there is none");
}
