//! Runs each lesson, and checks every result that its text claims.

use sudoku_lab::internal::{NUMBERS, exact, grouped};
use sudoku_lab::{Run, Status};

use super::*;

/// A racer, or the lesson's one run, after this many steps or at its end.
fn run(link: &Link, racer: usize, seed: u64, steps: u64) -> Run {
    let (settings, limit) = match racer {
        0 => (&link.settings, u64::MAX),
        _ => (&link.race.racers[racer - 1], link.race.equal.limit()),
    };
    let mut run = Run::new(&link.puzzle, settings, seed).unwrap();
    run.advance(steps.min(limit));
    run
}

/// `key` may end in `@STEP`.
fn result(link: &Link, racer: usize, key: &str) -> String {
    let (key, steps) =
        key.split_once('@').map_or((key, u64::MAX), |(key, step)| (key, step.parse().unwrap()));
    let own = run(link, racer, link.seed, steps);
    match key {
        "status" => if own.status() == Status::Solved { "solves it" } else { "gives up" }.into(),
        "steps" => grouped(own.steps()),
        "diversity" => format!("{:.0}%", 100.0 * own.sample().unwrap()[3]),
        "seeds" => {
            let solved =
                (1..=20).filter(|&seed| run(link, racer, seed, steps).status() == Status::Solved);
            format!("{} of 20", solved.count())
        }
        "wrong" => {
            let solutions = exact::solutions(&link.puzzle, 1, &|| true);
            let (solution, grid) = (solutions.examples[0].values(), own.grid());
            grid.values().iter().zip(solution).filter(|(a, b)| a != b).count().to_string()
        }
        "blanks" => link.puzzle.givens().blanks().count().to_string(),
        _ => grouped(own.counters().into_iter().find(|(name, _)| *name == key).unwrap().1),
    }
}

#[test]
fn every_lesson_turns_out_as_its_text_says() {
    let mut wrong = Vec::new();
    for lesson in LESSONS {
        let ((link, problems), (scene, points)) = (lesson.link(), lesson.body());
        assert_eq!(problems, Vec::<String>::new(), "{}", lesson.name);
        assert_eq!(exact::solutions(&link.puzzle, 2, &|| true).count(), Some(1), "{}", lesson.name);
        assert!(lesson.question().ends_with('?') && !scene.is_empty(), "{}", lesson.name);
        let mut claims = 0;
        for span in scene.iter().chain(&points).flatten() {
            let (holds, found) = match *span {
                Span::Text(text) => {
                    assert!(!text.contains('='), "{}: a claim is mistyped in {text}", lesson.name);
                    continue;
                }
                Span::Result { racer, key, words } => {
                    let found = result(&link, racer, key);
                    (found == words, found)
                }
                Span::Step { step, says } => {
                    let found = run(&link, 0, link.seed, step).explanation(NUMBERS).unwrap().text;
                    (found.contains(says), found)
                }
            };
            claims += 1;
            wrong.extend((!holds).then(|| format!("{}: {span:?}, but it is {found}", lesson.name)));
        }
        assert!(claims >= 3, "{}", lesson.name);
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
