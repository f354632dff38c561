//! Commands against the table, and games through their stored form.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sudoku_lab::internal::read::ValueSet;
use sudoku_lab::{Grid, Puzzle, Shape};

use super::Command::*;
use super::*;
use crate::protocol::logic::Deduction;

const GAME_V1: &str = include_str!("../../../../tests/fixtures/game-v1.json");
const OPTIONS_V1: &str = include_str!("../../../../tests/fixtures/play-v1.json");

fn played(puzzle: Puzzle, commands: impl IntoIterator<Item = Command>) -> Table {
    let mut table = Table::new(Game::new(&puzzle.into()), Options::default());
    commands.into_iter().for_each(|command| table.apply(command));
    table
}

fn small(commands: impl IntoIterator<Item = Command>) -> Table {
    played("1.....2..3.....4".parse().unwrap(), commands)
}

fn notes(table: &Table, cell: usize) -> Vec<u8> {
    table.game.squares()[cell].notes.iter().collect()
}

fn any_command() -> impl Strategy<Value = Command> {
    let pick = proptest::sample::select(vec![0, 0, 1, 2]);
    (0..12, 0..16_usize, 0..6_u8, pick).prop_map(|(kind, cell, value, pick)| match kind {
        0..3 => Select(cell, [Pick::Only, Pick::Add, Pick::Toggle][pick]),
        3..7 => Put(value),
        7 => ToggleNotes,
        8 => Undo,
        9 => Redo,
        10 => FillNotes,
        _ => Restart,
    })
}

impl std::fmt::Debug for Command {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::mem::discriminant(self).fmt(f)
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn givens_stay_and_all_is_saved_and_all_can_be_undone(commands in proptest::collection::vec(any_command(), 0..60)) {
        let (start, mut game) = (small([]).game, small(commands).game);
        prop_assert!((0..16).all(|cell| !game.is_given(cell) || game.squares()[cell] == start.squares()[cell]));
        prop_assert_eq!(saved::read_game(&saved::write_game(&game, 7)), Some((game.clone(), 7)));
        let (end, done) = (game.clone(), game.history().1);
        (0..done).for_each(|_| game.undo());
        prop_assert_eq!(game.squares(), start.squares());
        (0..done).for_each(|_| game.redo());
        prop_assert_eq!(game, end);
    }

    #[test]
    fn damaged_text_is_refused_or_is_a_game_that_fits_its_board(place in 0..GAME_V1.len(), byte in 32..127_u8) {
        let mut text = GAME_V1.as_bytes().to_vec();
        text[place] = byte;
        if let Some((game, _)) = saved::read_game(str::from_utf8(&text).unwrap()) {
            let values = game.squares().iter().map(|square| square.value).collect();
            prop_assert!(Grid::new(game.shape(), values).is_ok());
        }
    }
}

#[test]
fn version_1_still_opens() {
    let (mut game, when) = saved::read_game(GAME_V1).unwrap();
    assert_eq!(saved::id(&game.sheet.puzzle), "8bc5d3234583c811");
    assert_eq!((game.milliseconds, game.hints, when), (83_000, 2, 1_790_000_000_000));
    assert_eq!(game.grid().values()[..4], [1, 2, 0, 0]);
    assert_eq!(game.squares()[2].notes, [3, 4].into_iter().collect());
    game.redo();
    assert_eq!(game.grid().values()[..4], [1, 2, 0, 3]);
    assert_eq!(saved::read_game(&GAME_V1.replace("\"version\":1", "\"version\":2")), None);

    let (options, last) = saved::read_options(OPTIONS_V1).unwrap();
    assert_eq!(Switch::ALL.map(|switch| options[switch]), [true, true, true, true, false]);
    assert_eq!(saved::write_options(options, &last), OPTIONS_V1.trim());
}

#[test]
fn several_cells_take_notes_and_lose_them_together() {
    let mut table = small([ToggleNotes, Put(4), ToggleNotes, Move(0, 1, Pick::Add), Put(4)]);
    assert_eq!([notes(&table, 1), notes(&table, 2)], [[4], [4]]);
    table.apply(Put(4));
    assert!(notes(&table, 1).is_empty() && notes(&table, 2).is_empty());
}

#[test]
fn an_entry_cleans_up_its_peers_notes_unless_that_is_off() {
    assert_eq!(notes(&small([FillNotes]), 2), [3, 4]);
    assert_eq!(notes(&small([FillNotes, Put(4)]), 2), [3]);
    assert_eq!(notes(&small([FillNotes, Put(4), Undo]), 2), [3, 4]);
    assert_eq!(notes(&small([FillNotes, Toggle(Switch::TidyNotes), Put(4)]), 2), [3, 4]);
    assert_eq!(notes(&small([FillNotes, Toggle(Switch::TidyNotes), Put(4), FillNotes]), 2), [3]);
}

#[test]
fn diagonal_cells_are_peers_only_under_their_rule() {
    let crossed = Shape::CLASSIC.with_diagonal(true);
    let count = |shape, cell| (0..81).filter(|&other| are_peers(shape, cell, other)).count();
    assert_eq!([count(Shape::CLASSIC, 40), count(crossed, 40), count(crossed, 1)], [20, 32, 20]);
}

#[test]
fn two_quick_digits_are_one_move() {
    let empty = || Puzzle::new(Grid::empty(Shape::with_side(16).unwrap()));
    let table = played(empty(), [Type('1', 0.0), Tick(1000), Type('2', 300.0)]);
    assert_eq!(
        (table.game.squares()[0].value, table.game.history().1, table.game.milliseconds),
        (12, 1, 1000)
    );
    assert_eq!(notes(&played(empty(), [ToggleNotes, Type('1', 0.0), Type('2', 300.0)]), 0), [12]);
    assert_eq!(
        notes(&played(empty(), [ToggleNotes, Type('1', 0.0), Type('2', 3000.0)]), 0),
        [1, 2]
    );
}

#[test]
fn a_paused_game_takes_no_entry() {
    assert!(small([TogglePause, Put(2), FillNotes]).game.is_untouched());
}

#[test]
fn an_elimination_in_a_cell_without_notes_leaves_its_other_candidates() {
    let advice = Advice {
        deduction: Deduction { remove: vec![(2, 3), (2, 1)], ..Deduction::default() },
        candidates: vec![vec![1, 3, 4]; 16],
        ..Advice::default()
    };
    let table = small([Follow(advice.into())]);
    assert_eq!((notes(&table, 2), table.game.squares()[1].notes), (vec![4], ValueSet::EMPTY));
}
