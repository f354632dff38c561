use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::experiment::tests::{figures, finish, gentle, plan, tables};
use crate::experiment::{Block, Subject, View};
use crate::search::PRESETS;
use crate::testing::{any_shape, seeded, settings, some_givens};

fn span(base: &str, text: &str) -> Result<Span, String> {
    Span::parse(&settings(base), text)
}

fn sweep(base: &str, text: &str) -> Result<Experiment, String> {
    let method = Method::Sweep(span(base, text)?, 5);
    Tuning::experiment(settings(base), &method, plan(vec![gentle(1)], &[], 6, 20_000), 2, 20)
}

fn conclusion(experiment: &Experiment) -> String {
    let text = |block| if let Block::Conclusion(text) = block { Some(text) } else { None };
    experiment.report(View::default()).into_iter().find_map(text).unwrap()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_random_search_draws_different_settings_that_can_run(shape in any_shape(36), preset in 0..PRESETS.len(), seed: u64) {
        let (base, puzzle) = (settings(PRESETS[preset].name), crate::Puzzle::new(some_givens(shape, 0.1, 1)));
        let plan = Plan { seed, ..plan(vec![Subject::new(String::new(), puzzle)], &[], 1, 1) };
        let draw = || Tuning::experiment(base.clone(), &Method::Random(Span::usual(&base), 20), plan.clone(), 3, 1).unwrap();
        let experiment = draw();
        let arms = &experiment.round().plan().arms;
        prop_assert_eq!(arms.iter().map(|arm| spelled(&arm.settings)).collect::<BTreeSet<_>>().len(), 20);
        prop_assert!(arms.iter().all(|arm| arm.settings.check(shape).is_ok() && arm.settings.get("singles") == base.get("singles")));
        prop_assert_eq!(Experiment::from_set_up(&experiment.set_up()), Ok(draw()));
    }
}

#[test]
fn a_range_is_spread_evenly_or_by_ratio_if_it_is_wide() {
    let spread = |text, count| span("annealing", text).unwrap().spread(count).join(" ");
    assert_eq!(spread("cooling=0.99..0.999", 4), "0.99 0.993 0.996 0.999");
    assert_eq!(spread("temperature", 6), "0.001 0.01 0.1 1 10 100");
    assert_eq!(spread("hold=1..1e6", 3), "1 1000 1000000");
    assert_eq!(spread("steps=5, unlimited", 9), "5 unlimited");
}

#[test]
fn a_sweep_that_cannot_be_run_names_the_cause() {
    for (text, cause) in [
        ("heat", "no setting \"heat\""),
        ("cooling=0.9..2", "from 0.5 to 1"),
        ("hold=9..3", "must rise"),
        ("move=a..b", "not a range"),
        ("temperature=0.1,0.2", "reheat-below must be less"),
    ] {
        assert!(sweep("annealing", text).unwrap_err().contains(cause), "{text}");
    }
    assert!(sweep("annealing reheat=off", "slowdown").unwrap_err().contains("no effect"));
    assert!(
        sweep("annealing", "temperature=0.1,1").unwrap().notes[0]
            .starts_with("Left out temperature=0.1")
    );
}

#[test]
fn a_sweep_spends_its_points_on_the_part_of_a_range_that_can_run() {
    let experiment = sweep("annealing", "temperature").unwrap();
    assert!(
        experiment.notes[0].starts_with("Only temperature=0.316..100 can run"),
        "{:?}",
        experiment.notes
    );
    assert_eq!(experiment.round().plan().arms.len(), 5);
}

#[test]
fn a_search_of_few_possible_settings_tries_each_once() {
    let base = settings("backtracking");
    let method = Method::Random(vec![span("backtracking", "value").unwrap()], 30);
    let experiment =
        Tuning::experiment(base, &method, plan(vec![gentle(1)], &[], 1, 9), 1, 1).unwrap();
    assert_eq!(experiment.notes, ["These ranges gave only 3 different settings."]);
}

#[test]
fn the_winners_meet_the_starting_settings_on_fresh_seeds() {
    let base = "annealing reheat=off cooling=1 temperature=50";
    let mut experiment = sweep(base, "temperature=20,0.3,10,0.4").unwrap();
    assert_eq!(experiment.progress(), (0, 24 + 60));
    finish(&mut experiment);
    let seeds: BTreeSet<_> =
        experiment.trials().map(|(plan, spot, _)| plan.seed_of(spot)).collect();
    assert_eq!(seeds.len(), 84);
    let rerun = &tables(&experiment)[0];
    let temperatures: Vec<_> = rerun.settings.iter().flat_map(|it| it.get("temperature")).collect();
    assert!(
        temperatures[..2].iter().all(|value| value.starts_with("0.")) && temperatures[2] == "50"
    );
    assert!(
        conclusion(&experiment)
            .contains("beats the starting settings: it solved 20 of 20 against 0 of 20")
    );
    let readings = figures(&experiment)[0].readings();
    assert!(
        readings[0].starts_with("0.3: 100%") && readings[2].starts_with("10: 0%"),
        "{readings:?}"
    );
}

#[test]
fn a_parameter_that_changes_nothing_is_not_credited_with_luck() {
    // No run gets as far as any of these limits.
    let mut experiment = sweep("annealing", "steps=1e6..1e9").unwrap();
    finish(&mut experiment);
    assert!(!conclusion(&experiment).contains("beats"), "{}", conclusion(&experiment));
}
