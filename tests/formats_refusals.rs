//! What the reader refuses, and how it says so.

#[path = "fixtures/formats/support.rs"]
mod support;

use std::io::{self, BufReader, Read};

use sudoku_lab::Puzzle;
use sudoku_lab::internal::read::{self, limits};
use support::*;

/// Fails unless each input gives one error, which starts as shown.
#[track_caller]
fn assert_refused<const N: usize>(cases: [(String, &str); N]) {
    let is_wrong = |(text, start): &&(String, &str)| !matches!(&results(text)[..], [error] if error.starts_with(start));
    let report: String = cases
        .iter()
        .filter(is_wrong)
        .map(|(text, start)| format!("{text}\ngave {:?}, not {start}\n\n", results(text)))
        .collect();
    assert!(report.is_empty(), "{report}");
}

#[test]
fn a_line_of_the_wrong_length_is_neither_padded_nor_cut() {
    let short = "line 1: 80 cells; a 9x9 puzzle has 81";
    let zeros = P.replace('.', "0");
    assert_refused([
        (P[1..].into(), short),
        (format!("{} 2", &P[1..]), short),
        (format!("Is it {}? Thanks", &P[1..]), short),
        (format!("Try {}.", &zeros[1..]), short),
        (format!("{},{SOLVED}", &zeros[1..]), short),
        (format!("[{}]", &rows(P, ",", "0").join(",")[2..]), short),
        (format!("{} 2.0", &P[3..]), "line 1: 78 cells"),
        (format!("Try {P}."), "line 1: 82 cells"),
        (LARGE[1..].into(), "line 1: 255 cells; a 16x16 puzzle has 256"),
        (format!("{}{P}", "+".repeat(19)), "line 1: 100 cells with no value above 9"),
        (format!("puzzle,solution\nn/a,{SOLVED}"), "line 2: there is a solution, but no puzzle"),
        (format!("{P}{OTHER}"), "line 1: 162 cells"),
        ([P; 4].concat(), "line 1: 324 cells with no value above 9"),
        ("4.30021E+78,8.64371E+80".into(), "line 1: a spreadsheet has rounded"),
    ]);
}

#[test]
fn a_grid_is_refused_at_the_row_that_is_wrong() {
    let edited = |gap, blank, edit: &dyn Fn(&mut Vec<String>)| {
        let mut rows = rows(P, gap, blank);
        edit(&mut rows);
        rows.join("\n")
    };
    let borrow = |rows: &mut Vec<String>| {
        rows[1].truncate(15);
        rows[2] += " 0";
    };
    assert_refused([
        (edited("", ".", &|rows| rows[0].truncate(8)), "line 1: row 1 has 8 cells"),
        (edited("", ".", &|rows| rows[8].truncate(3)), "line 9: row 9 has 3 cells"),
        (edited(",", "", &|rows| rows[1].truncate(11)), "line 2: row 2 has 8 cells"),
        (edited(" ", "0", &borrow), "line 2: row 2 has 8 cells"),
        (format!("[{}]", edited(" ", "0", &borrow)), "line 2: row 2 has 8 cells"),
        (
            format!("[[{}]]", edited(" ", "0", &borrow).replace('\n', "],\n[")),
            "line 2: row 2 has 8 cells",
        ),
        (
            edited(" ", ".", &|rows| drop(rows.pop())),
            "line 1: 8 rows of 9 cells; a 9x9 puzzle has 9 rows",
        ),
        (edited(" ", ".", &|rows| rows.push(rows[0].clone())), "line 1: 10 rows of 9 cells"),
        (edited("", ".", &|rows| rows.extend_from_within(..8)), "line 1: 17 rows of 9 cells"),
        (
            ruled(P).replacen("| . 2 6 | 3 1 . |", "| . 2 | 6 3 1 . |", 1),
            "line 3: row 2 has too many cells in one box",
        ),
        (["1 . . . . . ."; 7].join("\n"), "line 1: there is no 7x7 Sudoku"),
    ]);
}

#[test]
fn a_wrong_symbol_is_named_with_its_cell() {
    let grid = rows(P, ",", "0").join("\n");
    assert_refused([
        (P.replacen('6', "O", 1), "line 1: r2c3 is \"O\"; a 9x9 puzzle has 1-9 and blanks"),
        (P.replacen('6', "%", 1), "line 1: r2c3 is \"%\""),
        (rows(P, "", ".").join("\n").replacen('6', "l", 1), "line 2: r2c3 is \"L\""),
        (grid.replacen('6', "10", 1), "line 2: r2c3 is \"10\""),
        (grid.replacen('6', "12", 1), "line 2: r2c3 is \"12\""),
        (grid.replacen('6', "6.5", 1), "line 2: r2c3 is \"6.5\""),
        (grid.replacen('6', "-6", 1), "line 2: r2c3 is \"-6\""),
        (format!("# box=2x3\n{P}"), "line 2: 2x3 boxes do not fit a 9x9 puzzle"),
    ]);
}

#[test]
fn what_can_be_read_two_ways_is_not_guessed() {
    let void = ",,,,,,,,\n";
    let eight_rows = rows(P, ",", "")[..8].join("\n");
    let indexed: String =
        rows(P, ",", "").iter().enumerate().map(|(at, row)| format!("{at},{row}\n")).collect();
    let squeezed: Vec<_> = rows(P, " ", "")
        .iter()
        .map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    assert_refused([
        (
            format!("{void}{eight_rows}\n{void}"),
            "line 1: 10 rows of 9 cells; cannot tell which empty rows",
        ),
        (
            format!("1,2,3,4,5,6,7,8,9\n4,,,,,,,,\n{}", void.repeat(8)),
            "line 1: cannot tell whether 1, 2, 3",
        ),
        (
            format!(",0,1,2,3,4,5,6,7,\n{indexed}"),
            "line 1: the first row and column look like labels",
        ),
        (
            format!("matrix(c({}), nrow = 9)", rows(P, ",", "0").join(",")),
            "line 1: R fills this matrix by columns",
        ),
        (P.replace('9', "0"), "line 1: cannot tell whether 0 is a blank"),
        (LARGE.replace('1', "0"), "line 1: the symbols are neither 0-F nor 1-G"),
        (format!("ABY{}", "x".repeat(622)), "line 1: x cannot be the blank"),
        (squeezed.join("\n"), "line 1: row 1 has 1 cell"),
    ]);
}

#[test]
fn a_broken_entry_does_not_take_its_neighbours_along() {
    let grid = |puzzle| rows(puzzle, " ", ".").join("\n");
    let record = |puzzle| format!("{{\"puzzle\":[{}]}}", rows(puzzle, ",", "0").join(","));
    let game = |puzzle: &str| format!("<game data='{puzzle}'/>");
    for (text, error) in [
        (format!("{P}\n{}\n{OTHER}", &P[..70]), "line 2: 70 cells"),
        (format!("{P}\n{}\n{OTHER}", &P[..12]), "line 2: 12 cells"),
        (format!("{P}\n{}\n{OTHER}", &P[..64].replace('9', ".")), "line 2: 64 cells"),
        (format!("{P} a\n{} b\n{OTHER} c", &P[..50]), "line 2: 50 cells"),
        (format!("{}\n\n{}\n\n{}", grid(P), &grid(P)[18..], grid(OTHER)), "line 11: 8 rows"),
        (format!("{}\n{}\n{}", grid(P), &grid(P)[2..], grid(OTHER)), "line 10: row 1 has 8"),
        (format!("{}\n{}\n{}", record(P), &record(P)[..43], record(OTHER)), "line 2: the [ that"),
        (
            format!("[{},\n{{\"puzzle\":null}},\n{}]", record(P), record(OTHER)),
            "line 2: this entry holds no",
        ),
        (
            format!("<opensudoku>{}\n{}\n{}</opensudoku>", game(P), game(""), game(OTHER)),
            "line 2: this entry holds no",
        ),
    ] {
        let found = results(&text);
        assert!(
            matches!(&found[..], [p, e, o] if p == P && e.starts_with(error) && o == OTHER),
            "{found:?} from\n{text}"
        );
    }
    let small = "1.....2..3.....4";
    let found =
        results(format!("{small}\n{}\n{small}\n{}\n{small}", &small[1..], small.replace('4', "7")));
    assert_eq!(
        found.iter().map(|result| &result[..7]).collect::<Vec<_>>(),
        ["1.....2", "line 2:", "1.....2", "line 4:", "1.....2"]
    );
}

#[test]
fn input_without_a_puzzle_gives_one_error() {
    let none = "there is no puzzle in the text";
    assert_refused([
        (String::new(), none),
        ("Dear Ann,\n\nno puzzle today... (sorry!)\n----\nBo".into(), none),
        ("{\"error\": \"not found\", \"code\": 404}".into(), none),
        ("PK\u{3}\u{4}sheet".into(), "this is a workbook"),
        ("\0\0\0\u{1}\0\0\0\u{2}".into(), "this is not a text file"),
        ("<opensudoku>\n<game>\n</opensudoku>".into(), "line 3: the XML is damaged"),
    ]);
    assert_eq!(
        format!("{P}\n{OTHER}").parse::<Puzzle>().unwrap_err().to_string(),
        "2 puzzles, not one"
    );
}

#[test]
fn reading_stops_at_each_limit() {
    for (start, filler, most, cause) in [
        ("", b'1', limits::LINE_BYTES, "the line is longer than the limit of 1 MiB"),
        ("[\"", b'a', limits::LINE_BYTES, "a word or string is longer"),
        ("", b'[', limits::LINE_BYTES, "nested deeper than the limit of 32"),
        ("[1,1,1,1", b',', 2 * limits::DOCUMENT_PARTS, "more items than the limit"),
        ("[\n", b' ', limits::DOCUMENT_BYTES, "longer than the limit of 32 MiB"),
        ("<opensudoku>\n", b' ', limits::DOCUMENT_BYTES, "longer than the limit of 32 MiB"),
    ] {
        let mut endless = BufReader::new(start.as_bytes().chain(io::repeat(filler)).take(u64::MAX));
        let found: Vec<_> = read::entries(&mut endless).collect();
        assert!(
            matches!(&found[..], [Err(error)] if error.to_string().contains(cause)),
            "{found:?}"
        );
        assert!(u64::MAX - endless.get_ref().limit() < most as u64 + 100_000, "{cause}");
    }
    assert_refused([(
        format!("<opensudoku>{}", "<a b='/>'>".repeat(9999)),
        "line 1: nested deeper",
    )]);
}

#[test]
fn a_failing_input_is_reported_after_what_was_read() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    let text = format!("{P}\n").repeat(9) + &P[..16];
    let found: Vec<_> = read::entries(BufReader::new(text.as_bytes().chain(Broken))).collect();
    assert_eq!(found.iter().filter(|entry| entry.is_ok()).count(), 9);
    assert_eq!(found[9].as_ref().unwrap_err().to_string(), "cannot read the input: unplugged");
}
