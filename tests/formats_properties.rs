//! What is written reads back, and no input makes the reader panic or misplace a cell.
//!
//! For a longer search, set `FUZZ_CASES` and `FUZZ_SEED`.

#[path = "fixtures/formats/support.rs"]
mod support;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use sudoku_lab::internal::read::{self, Symbols};
use sudoku_lab::internal::write::{self, Format};
use sudoku_lab::{Grid, Shape};
use support::*;

fn seeded(cases: u32) -> ProptestConfig {
    let setting = |name| std::env::var(name).ok().and_then(|value| value.parse().ok());
    let cases = setting("FUZZ_CASES").unwrap_or(cases);
    let rng_seed = RngSeed::Fixed(setting("FUZZ_SEED").unwrap_or(1).into());
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..Default::default() }
}

/// A solved board with only these cells kept.
fn board(shape: Shape, shift: usize, is_kept: impl Fn(usize) -> bool) -> Grid {
    let (side, height, width) = (shape.side(), shape.box_height(), shape.box_width());
    let value = |cell: usize| {
        let (row, column) = (cell / side, cell % side);
        let value = (row % height * width + row / height + column + shift) % side + 1;
        if is_kept(cell) { value as u8 } else { 0 }
    };
    Grid::new(shape, (0..side * side).map(value).collect()).expect("values that fit")
}

#[track_caller]
fn assert_reads_back(format: Format, grid: &Grid, symbols: Symbols, title: Option<&str>) {
    let text = write::text(format, grid, symbols, title);
    let entry = only(&text);
    assert!(entry.puzzle.givens() == grid, "{text}\ngave\n{}", write::ruled(entry.puzzle.givens()));
    assert_eq!(entry.title.as_deref(), title, "{text}");
}

#[test]
fn every_format_reads_back_at_every_size() {
    for shape in (4..=64).filter_map(|side| Shape::with_side(side).ok()) {
        let grids =
            [0, 1, 2].map(|share| board(shape, 0, |cell| cell * cell % 7 < [0, 2, 7][share]));
        for grid in &grids {
            for format in Format::ALL {
                assert_reads_back(format, grid, Symbols::ALL[shape.side() % 4], None);
            }
            assert_eq!(only(write::line(grid)).puzzle.givens(), grid);
        }
    }
}

#[test]
fn a_line_reads_back_though_it_clashes_in_the_usual_boxes() {
    let solved = board(Shape::new(5, 2).unwrap(), 0, |_| true);
    let without_tens = solved.values().iter().map(|value| value % 10).collect();
    let grid = Grid::new(solved.shape(), without_tens).unwrap();
    let entry = only(write::line(&grid));
    assert_eq!(entry.puzzle.givens().values(), grid.values());
    assert_eq!(entry.suggested_shape, Some(grid.shape()));
}

fn any_grid() -> impl Strategy<Value = Grid> {
    let shapes = |sides: std::ops::RangeInclusive<usize>| {
        select(Vec::from_iter(sides.flat_map(Shape::all_with_side)))
    };
    let shape = prop_oneof![4 => shapes(4..=16), 2 => shapes(17..=36), 1 => shapes(37..=64)];
    let kept = prop_oneof![0..4_usize, 4..40_usize, 40..3000_usize]
        .prop_flat_map(|count| vec![any::<Index>(); count]);
    (shape, any::<bool>(), 0..64_usize, kept).prop_map(|(shape, diagonal, shift, kept)| {
        let mut is_kept = vec![false; shape.cell_count()];
        kept.iter().for_each(|cell| *cell.get_mut(&mut is_kept) = true);
        board(shape.with_diagonal(diagonal), shift, |cell| is_kept[cell])
    })
}

/// What a mutation may insert: the syntax of every form.
const SPLINTERS: [&str; 36] = [
    "\n", "\r", "\n\n", " ", "\t", ",", ";", "|", ":", "#", "//", "/*", "\"", "'", "\\", "\\u",
    "[", "]", "{", "}", "(", ")", "<", ">", "0", "12", "-1", ".", "x", "A", "é", "║", "…", "box=",
    "r1 ", "---\n",
];

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_grid_reads_back_with_its_rules_and_title(
        grid in any_grid(),
        format in select(&Format::ALL[..]),
        symbols in select(&Symbols::ALL[..]),
        title in proptest::option::of(select(&["Évian <b>&", "=1+1, \"x\"; @A1", "A 9x9 [1, 2, 3, 4]", "#1 # 2 \\", P][..])),
    ) {
        assert_reads_back(format, &grid, symbols, title);
        let line = only(write::line(&grid));
        prop_assert_eq!(line.puzzle.givens().values(), grid.values());
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_damage_to_a_file_makes_the_reader_panic(
        file: Index,
        edits in proptest::collection::vec((0..5, any::<Index>(), any::<Index>(), any::<u8>()), 1..12),
    ) {
        static FILES: std::sync::LazyLock<Vec<Vec<u8>>> =
            std::sync::LazyLock::new(|| fixtures().into_iter().map(|(_, bytes, _)| bytes).collect());
        let mut bytes = file.get(&FILES).clone();
        for (kind, place, other, byte) in edits {
            let at = place.index(bytes.len() + 1);
            let end = bytes.len().min(at + usize::from(byte));
            let (cut, new) = match kind {
                0 => (at..end, vec![]),
                1 => (at..at, bytes[at..end].to_vec()),
                2 => (at..end.min(at + 1), vec![byte]),
                3 => (at..at, other.get(&FILES).iter().copied().take(byte.into()).collect()),
                _ => (at..at, other.get(&SPLINTERS).as_bytes().to_vec()),
            };
            bytes.splice(cut, new);
        }
        prop_assert!(read::entries(&bytes[..]).count() > 0);
    }

    #[test]
    fn a_lost_or_doubled_cell_never_gives_another_puzzle(
        format in select(&Format::ALL[..5]),
        puzzle in select(&[P, OTHER, TALL, LARGE][..]),
        place: Index,
        is_lost: bool,
    ) {
        let entry = only(puzzle);
        let mut text = write::text(format, entry.puzzle.givens(), entry.symbols, None);
        let gap = match format { Format::Csv | Format::Json => ",", Format::Grid => " ", _ => "" };
        let cells = text.match_indices(|c: char| c == '.' || c.is_ascii_digit());
        let is_whole = |&at: &usize| text[at + 1..].starts_with(gap) && (gap.is_empty() || !text[..at].ends_with('1'));
        let cells: Vec<_> = cells.map(|(at, _)| at).filter(is_whole).collect();
        let cell = *place.get(&cells)..place.get(&cells) + 1 + gap.len();
        let new = text[cell.clone()].repeat(if is_lost { 0 } else { 2 });
        text.replace_range(cell, &new);
        prop_assert!(read::entries(text.as_bytes()).all(|entry| entry.is_err()), "{text}");
    }
}

#[test]
fn a_title_stays_plain_text() {
    let grid = board(Shape::CLASSIC, 0, |cell| cell < 3);
    let text = |format, title| write::text(format, &grid, Symbols::Numbers, Some(title));
    assert!(
        text(Format::Csv, "=A1,\"+B2\"\n@C3").starts_with("\"# =A1,\"\"+B2\"\" @C3\"\n1,2,3,0")
    );
    assert!(
        text(Format::Svg, "</title><script>&")
            .contains("<title>&lt;/title&gt;&lt;script&gt;&amp;</title>")
    );
    let json: serde_json::Value = serde_json::from_str(&text(Format::Json, "\\\"\u{1}é")).unwrap();
    assert_eq!(json["title"], "\\\" é");
    for format in Format::ALL {
        assert_eq!(only(text(format, "diagonal=1")).puzzle.givens(), &grid);
    }
}
