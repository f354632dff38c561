//! Links read back as written, and damaged ones keep what they can.

use proptest::prelude::*;

use super::*;
use crate::board::{Grid, Shape};
use crate::search::PRESETS;
use crate::testing::{any_shape, seeded, settings, some_givens};

fn blank() -> Link {
    Link::new(Puzzle::new(Grid::empty(Shape::CLASSIC)))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_link_reads_back_as_written(shape in any_shape(64), share in 0.0..1.0, seed: u64, preset in 0..PRESETS.len()) {
        let puzzle = Puzzle::new(some_givens(shape, share, seed));
        let mut link = Link { settings: settings(PRESETS[preset].name), seed, speed: Speed::Max, step: seed % 3, ..Link::new(puzzle) };
        link.tab = Tab::ALL[preset % 4];
        link.embed = (seed % 5 < 2).then_some(Embed { autoplay: seed % 5 == 0, locked: share > 0.5 });
        match link.tab {
            Tab::Compare => link.race = Entrants { racers: vec![link.settings.clone(), settings("beam width=3")], equal: Equal::Seconds(7) },
            Tab::Lessons => link.lesson = "a lesson & more".into(),
            Tab::Play => link.details.put("cells", &"a&b=c%2C;d,e:f +é#"),
            Tab::Solve => {}
        }
        let mut read = blank();
        prop_assert_eq!(read.read(&link.sealed()), Vec::<String>::new());
        prop_assert_eq!(read, link);
    }
}

#[test]
fn keys_may_come_in_any_order_or_not_at_all() {
    let mut link = blank();
    assert!(link.read("").is_empty());
    assert_eq!(link, blank());
    assert!(link.read("#value=lcv&diagonal=1&a=backtracking&p=1000%2E...........").is_empty());
    assert_eq!(link.settings, settings("backtracking value=lcv"));
    assert_eq!(link.puzzle.shape(), Shape::new(2, 2).unwrap().with_diagonal(true));
}

#[test]
fn a_damaged_link_keeps_what_it_can_and_names_the_rest() {
    let mut link = blank();
    let problems = link.read(&format!("v=2&p={}&seed=9&speed=0&cooling=7", ".".repeat(80)));
    assert_eq!(link, Link { seed: 9, ..blank() });
    let causes = ["version \"2\"", "80 cells; a 9x9 puzzle has 81", "speed must", "from 0.5 to 1"];
    assert_eq!(problems.len(), causes.len());
    assert!(
        problems.iter().zip(causes).all(|(problem, cause)| problem.contains(cause)),
        "{problems:?}"
    );
}

#[test]
fn no_parameter_takes_one_of_the_link_s_own_keys() {
    let mut params = PRESETS.iter().flat_map(|preset| preset.algorithm.params);
    assert!(params.all(|param| !reading::OWN_KEYS.contains(&param.key)));
}

#[test]
fn a_sealed_link_that_is_cut_or_edited_anywhere_says_so() {
    let sealed = blank().sealed();
    let seal_end = sealed.find("&rev").unwrap();
    let damaged = (seal_end..sealed.len()).map(|end| sealed[..end].to_owned());
    for text in damaged.chain([sealed.replace("seed=1", "seed=2")]) {
        assert!(blank().read(&text)[0].contains("cut off or edited"), "{text}");
    }
    assert_eq!(blank().read(&sealed.replace('.', "%2E")), Vec::<String>::new());
}

#[test]
fn another_revision_and_an_outsized_link_are_named() {
    let mut link = blank();
    assert!(link.read("rev=99&seed=5")[0].contains("may take another path"));
    assert!(
        link.read(&format!("seed=6&p={}", "1".repeat(300_000)))[0].contains("longer than 200,000")
    );
    assert_eq!(link.seed, 6);
}

#[test]
fn a_race_keeps_the_racers_that_can_be_read() {
    let mut link = blank();
    let problems =
        link.read("limit=9&equal=time&racer=beam,width:2,greed:7&racer=walking&racer=mrv-lcv");
    assert_eq!(
        link.race,
        Entrants {
            racers: vec![settings("beam width=2"), settings("mrv-lcv")],
            equal: Equal::Seconds(9)
        }
    );
    assert_eq!(problems.len(), 2);
    assert!(link.read(&"racer=beam&".repeat(7))[0].contains("2 to 6 racers, not 7"));
    assert_eq!(link.race.racers.len(), 6);
}

#[test]
fn details_reach_their_own_place_and_what_is_wrong_with_them_is_named() {
    let shape = Shape::new(3, 2).unwrap().with_diagonal(true);
    let puzzle = Puzzle::new(some_givens(shape, 0.4, 1));
    let mut sent = Link { tab: Tab::Compare, section: Section::Tuning, ..blank() };
    sent.details.put_puzzle("puzzle", &puzzle, "one; two");
    sent.details.put_settings("a", &settings("beam width=3"));
    let mut link = blank();
    let extras = "tuning.puzzle=123&tuning.runs=x&tuning.colour=red&experiment.runs=3";
    assert!(link.read(&format!("{sent}&{extras}"))[0].contains("experiment.runs"));

    let (mut details, mut runs) = (link.details, 7);
    assert_eq!(details.take_puzzles("puzzle"), [(puzzle, "one; two".into())]);
    assert_eq!(details.take_settings("a"), [settings("beam width=3")]);
    details.take("runs", &mut runs, &|text| text.parse().map_err(|_| "no number".into()));
    assert_eq!(runs, 7);
    let problems = details.into_problems().join("; ");
    assert!(["damaged", "no number", "no key \"colour\""].iter().all(|it| problems.contains(it)));
}
