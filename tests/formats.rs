//! Every kind of input that the reader takes, and what it makes of each.

#[path = "fixtures/formats/support.rs"]
mod support;

use std::io::{self, BufReader, Cursor, Read};

use sudoku_lab::internal::read::{self, Symbols};
use sudoku_lab::internal::write;
use sudoku_lab::{Puzzle, Shape};
use support::*;

#[test]
fn each_fixture_reads_as_its_table_says() {
    for (name, bytes, [boxes, symbols, title, puzzles]) in fixtures() {
        // One byte at a time, so that every character and line ending is split somewhere.
        let found: Result<Vec<_>, _> =
            read::entries(BufReader::with_capacity(1, &bytes[..])).collect();
        let found = found.unwrap_or_else(|error| panic!("{name}: {error}"));
        let lines: Vec<_> = found.iter().map(|entry| write::line(entry.puzzle.givens())).collect();
        assert_eq!(lines.join(" "), puzzles, "{name}");
        assert_eq!(found[0].puzzle.shape().box_size(), boxes, "{name}");
        assert_eq!(found[0].symbols.name(), symbols, "{name}");
        assert_eq!(found[0].title.as_deref().unwrap_or("-"), title, "{name}");
    }
}

#[test]
fn a_line_is_found_among_labels_prose_and_addresses() {
    let zeros = P.replace('.', "0");
    assert_all_read(
        P,
        [
            format!("{P} 7"),
            format!("7 {P} 2.0 ED=1.2/1.2/1.2"),
            format!("{P}:1:{SOLVED}"),
            format!("{SOLVED},{zeros}"),
            format!("#12 {P}"),
            format!("Puzzle #12: {P}"),
            format!("[3] {P} (1 2 3 4)"),
            format!("Can you do {P}? I can't :-("),
            format!("It is {zeros}."),
            format!("`{P}`"),
            format!("[code]{P}[/code]"),
            format!("puzzle = \"{P}\";"),
            format!("solve('{P}')"),
            format!("=\"{zeros}\""),
            format!("<td>{P}</td>"),
            format!("https://example.org/s/{zeros}.html"),
            format!("https://example.org/?bd={}&n=2", P.replace('.', "%2E")),
            format!("0123456789abcdef0123456789abcdef {zeros} 0.3333333333333333"),
            format!("# {OTHER}\n{P}"),
            format!("{}\n{P}\n{}", "-".repeat(81), "*".repeat(64)),
            format!("1\n{P}\n"),
            format!("Call 555-0100-2000.\n\n{P}\n9.0/1.2/1.2\n192.168.0.100"),
            format!("id,puzzle\n1,\"{}\"", rows(P, " ", "0").join(" ")),
            format!("Saved 2031-05-17 10:00:00\n{P}\nTime: 0.000123456789"),
            P.replace("...", "…"),
            P.replace('.', " "),
            rows(P, "", ".").join(" "),
            rows(P, "", "0").join("/"),
            rows(P, "", "0").join(","),
            rows(P, " ", ".").join(" "),
            format!("Easy,{}", rows(P, ",", "0").join(",")),
        ],
    );
}

#[test]
fn every_blank_works_in_lines_and_grids() {
    for blank in [".", "0", "?", "_", "-", "*", "+", "x", "X", "·"] {
        let grids = ["", " ", ",", "\t"].map(|gap| rows(P, gap, blank).join("\n"));
        assert_all_read(
            P,
            grids.into_iter().chain([P.replace('.', blank), ruled(P).replace('.', blank)]),
        );
    }
    for blank in ["-1", "-1.0", "0.0", "null", "None", "NaN", "NA", "\"\""] {
        assert_all_read(
            P,
            [" ", ",", ";"]
                .map(|gap| rows(P, gap, blank).join("\n"))
                .into_iter()
                .skip(usize::from(blank == "\"\"")),
        );
    }
}

#[test]
fn an_empty_row_of_dashes_is_told_from_a_rule() {
    let puzzle = format!("{}{}{}", &P[..27], ".".repeat(9), &P[36..]);
    let mut lines: Vec<_> = rows(&puzzle, "", "-")
        .iter()
        .map(|row| [&row[..3], &row[3..6], &row[6..]].join("|"))
        .collect();
    assert_all_read(&puzzle, [lines.join("\n")]);
    for at in [6, 3] {
        lines.insert(at, "---|---|---".into());
    }
    assert_all_read(&puzzle, [lines.join("\n")]);
}

#[test]
fn a_wrapped_line_is_joined_with_a_warning() {
    let wrap = |text: &str, width| text.as_bytes().chunks(width).collect::<Vec<_>>().join(&b'\n');
    for puzzle in [P, LARGE] {
        for width in [27, 40, 64, 72, 76, 80] {
            let entry = only(wrap(puzzle, width));
            assert_eq!(write::line(entry.puzzle.givens()), puzzle, "{width}");
            assert!(entry.warnings[0].contains("wrapped"));
        }
    }
    assert_all_read(
        P,
        [
            wrap(P, 1),
            wrap(&rows(P, " ", "0").join(" "), 78),
            wrap(&rows(P, ",", "0").join(","), 78),
        ],
    );
}

#[test]
fn a_sequel_is_the_same_puzzle_but_a_near_twin_is_not() {
    let progress = format!("{}{}", &SOLVED[..20], &P[20..]);
    assert_all_read(
        P,
        [
            format!("{P}\n{SOLVED}"),
            format!("{P}\n{}", ruled(P)),
            format!("{}Solution:\n{}", ruled(P), ruled(SOLVED)),
        ],
    );
    assert!(only(format!("{}\n{}", ruled(P), ruled(&progress))).warnings[0].contains("line 16"));
    assert_eq!(results(format!("{P}\n{P}\n{progress}")), [P, P, &progress]);
    assert_eq!(results(format!("{}# Easier\n{}", ruled(P), ruled(&progress))), [P, &progress]);
    assert_eq!(results(format!("{OTHER}\n{SOLVED}")), [OTHER, SOLVED]);
    assert_eq!(results(format!("{P},2.0,{OTHER}")), [P, OTHER]);
    assert_eq!(results([rows(P, "", "0"), rows(OTHER, "", "0")].concat().join("\n")), [P, OTHER]);
}

#[test]
fn a_test_case_of_hodoku_is_passed_over_with_a_warning() {
    let case = format!(":0100:4:{OTHER}:412 413:417::");
    assert!(only(format!("{P}\n{case}")).warnings[0].starts_with("line 2 is left out"));
    assert!(results(case)[0].starts_with("line 1: a HoDoKu test case"));
}

#[test]
fn several_marks_become_notes() {
    let mut cells: Vec<_> = SOLVED.chars().map(String::from).collect();
    (cells[0], cells[80]) = ("*159".into(), "23".into());
    let entry = only(cells.chunks(9).map(|row| row.join(" ") + "\n").collect::<String>());
    assert_eq!(write::line(entry.puzzle.givens()), format!(".{}.", &SOLVED[1..80]));
    let notes = |cell: usize| entry.notes[cell].iter().collect::<Vec<_>>();
    assert_eq!([notes(0), notes(1), notes(80)], [vec![1, 5, 9], vec![], vec![2, 3]]);
    assert!(only(P).notes.is_empty());
}

#[test]
fn each_alphabet_is_recognised_in_either_case() {
    for line in [LARGE, LARGE_SOLVED] {
        let puzzle = only(line).puzzle;
        for symbols in [Symbols::DigitsThenLetters, Symbols::Hex, Symbols::Letters] {
            for blank in
                [".", "x", "0"].into_iter().take(if symbols == Symbols::Hex { 2 } else { 3 })
            {
                let spell =
                    |&value: &u8| if value == 0 { blank.into() } else { symbols.symbol(value) };
                let text: String = puzzle.givens().values().iter().map(spell).collect();
                let grids = ["", " "].map(|gap| rows(&text, gap, ".").join("\n"));
                for text in
                    grids.into_iter().chain([text]).flat_map(|text| [text.to_lowercase(), text])
                {
                    let entry = only(&text);
                    assert_eq!((&entry.puzzle, entry.symbols), (&puzzle, symbols), "{text}");
                }
            }
        }
    }
    assert!(only(LARGE.replace('G', ".")).warnings[0].contains("could be 0-F"));
}

#[test]
fn sixteen_small_puzzles_are_not_one_large_one() {
    let small = "1.....2..3.....4";
    assert_eq!(results([small; 16].join("\n")), [small; 16]);
    let large = format!("{small}{}", &LARGE[16..]);
    assert_all_read(&large, [rows(&large, "", ".").join("\n")]);
}

#[test]
fn encodings_and_line_endings_make_no_difference() {
    for ending in ["\n", "\r\n", "\r", "\r\r\n", "\u{2028}"] {
        for mark in ["", "\u{feff}"] {
            let text =
                format!("{mark}# 数独 🧩\n{}", ruled(P).replace('-', "─")).replace('\n', ending);
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            for bytes in
                [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
            {
                let entry = only(bytes);
                assert_eq!(write::line(entry.puzzle.givens()), P);
                assert_eq!((entry.title.as_deref(), entry.line), (Some("数独 🧩"), 3));
            }
        }
    }
}

#[test]
fn boxes_come_from_the_file_or_are_suggested() {
    let tall = Shape::new(3, 2).unwrap();
    let bare = only(TALL);
    assert_eq!((bare.puzzle.shape().box_size(), bare.suggested_shape), ("2x3".into(), Some(tall)));
    let lines = rows(TALL, " ", ".");
    let barred = lines.iter().map(|row| {
        format!("{} ║ {} ║ {}\n", &row[..3], &row[4..7], &row[8..])
            .replace(" ║ ", "║")
            .replace(' ', "│")
    });
    for text in [
        format!("3 2\n{}", lines.join("\n")),
        format!("Boxes: 3x2\n{TALL}"),
        format!("{}\n\n{}", lines[..3].join("\n"), lines[3..].join("\n")),
        format!("https://example.org/#v=1&p={TALL}&box=3x2&seed=1"),
        barred.collect(),
    ] {
        let entry = only(&text);
        assert_eq!(
            (entry.puzzle, entry.suggested_shape),
            (bare.puzzle.with_shape(tall).unwrap(), None),
            "{text}"
        );
    }
    assert!(only(format!("#v=1&p={P}&diagonal=1")).puzzle.shape().is_diagonal());
}

#[test]
fn a_comment_is_the_title_of_the_next_line_only() {
    let text = format!("# First\n{P}\n{OTHER}\n# Aside\n\n{P}\n# A 9x9\n{OTHER}\n{P} #Easy");
    let titles: Vec<_> = read::entries(Cursor::new(text.into_bytes()))
        .map(|entry| entry.unwrap().title.unwrap_or_default())
        .collect();
    assert_eq!(titles, ["First", "", "", "A 9x9", "Easy"]);
}

#[test]
fn an_endless_collection_is_read_as_it_comes() {
    struct Cycle(Vec<u8>, usize);
    impl Read for Cycle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            let count = (&self.0[self.1 % self.0.len()..]).read(buffer)?;
            self.1 += count;
            assert!(self.1 < 1 << 20, "the reader is holding its input");
            Ok(count)
        }
    }
    let small = "1.....2..3.....4\n".to_string();
    for unit in [
        format!("{P}\n"),
        small,
        rows(P, "", "0").join("\n") + "\n",
        ruled(P),
        format!("{{\"puzzle\":\"{P}\"}}\n"),
    ] {
        let expected: Puzzle = unit.parse().unwrap();
        let entries = read::entries(BufReader::new(Cycle(unit.into_bytes(), 0)));
        assert_eq!(
            entries.take(1500).filter(|entry| entry.as_ref().unwrap().puzzle == expected).count(),
            1500
        );
    }
}
