//! Grids as they are ruled, labelled, exported and written in source code.

#[path = "fixtures/formats/support.rs"]
mod support;

use support::*;

#[test]
fn any_ruling_and_labelling_is_seen_through() {
    let spaced = rows(P, " ", ".");
    let each = |decorate: &dyn Fn(usize, &str) -> String| {
        (1..).zip(&spaced).map(|(number, row)| decorate(number, row) + "\n").collect::<String>()
    };
    let boxes = |row: &str| format!("| {} | {} | {} |", &row[..5], &row[6..11], &row[12..]);
    let letter = |number: usize| &"ABCDEFGHJ"[number - 1..number];
    assert_all_read(
        P,
        [
            each(&|_, row| format!("> {row}")),
            each(&|_, row| boxes(row).replace('|', "#")),
            each(&|_, row| boxes(row).replace('|', "*")),
            each(&|_, row| format!("[{}]", row.replace(' ', "][").replace('.', " "))),
            each(&|_, row| format!("  - '{}'", row.replace(' ', ""))),
            format!("g = \"\"\"{}\"\"\"", rows(P, "", ".").join("\n")),
            each(&|_, row| format!("\t{row}\n")),
            each(&|n, row| format!("Row {n}: {row}")),
            each(&|n, row| format!("r{n} {}", boxes(row))),
            each(&|n, row| format!("{n}) {row}")),
            each(&|n, row| format!("{row}  # row {n}")),
            each(&|n, row| {
                format!("{}{}", boxes(row), if n == 2 { "  rated 7.1 by Ann" } else { "" })
            }),
            each(&|_, row| format!("{} \\\\ \\hline", row.replace(' ', " & "))),
            each(&|_, row| format!("\"{}\" +", row.replace(' ', ""))),
            each(&|_, row| format!("+{}\n| {} |", "---+".repeat(9), row.replace(' ', " | "))),
            each(&|n, row| {
                format!("{row}{}", if n % 3 == 0 { "\n- - - - - - - - - - -" } else { "" })
            }),
            format!(
                "    1 2 3   4 5 6   7 8 9\n{}",
                each(&|n, row| format!("{} {}", letter(n), boxes(row)))
            ),
            format!(
                "  A B C D E F G H I\n{}  A B C D E F G H I",
                each(&|n, row| format!("{n} {row} {n}"))
            ),
            format!(
                "     {}\n{}",
                (1..=9).map(|n| format!("[,{n}] ")).collect::<String>(),
                each(&|n, row| format!(" [{n},] {row}"))
            ),
            format!("9 9\n{}42\n", each(&|_, row| row.into())),
            format!("17.05.2031\n```\n{}```", ruled(P)),
            ruled(P).replace(' ', "\u{a0}"),
        ],
    );
}

#[test]
fn spaces_are_blanks_where_the_columns_line_up() {
    let trimmed =
        |rows: Vec<String>| rows.iter().map(|row| row.trim_end()).collect::<Vec<_>>().join("\n");
    // With the fifth column and the fourth row empty.
    let sparse: String = P
        .chars()
        .enumerate()
        .map(|(at, c)| if at % 9 == 4 || at / 9 == 3 { '.' } else { c })
        .collect();
    for puzzle in [P, &sparse] {
        let open = ruled(puzzle).lines().map(|line| line[2..23].replace('.', " ")).collect();
        assert_all_read(
            puzzle,
            [
                trimmed(rows(puzzle, "", " ")),
                trimmed(rows(puzzle, " ", " ")),
                ruled(puzzle).replace('.', " "),
                ruled(puzzle).replace(' ', "").replace('.', " "),
                trimmed(open),
            ],
        );
    }
    assert_all_read(LARGE, [ruled(LARGE).replace('.', " ")]);
}

#[test]
fn spreadsheets_and_data_frames_keep_their_extras_to_themselves() {
    for blank in ["", "0"] {
        let body = rows(P, ",", blank);
        let each = |decorate: &dyn Fn(usize, &str) -> String| {
            body.iter().enumerate().map(|(at, row)| decorate(at, row) + "\n").collect::<String>()
        };
        let (plain, void) = (each(&|_, row| row.into()), ",,,,,,,,\n");
        let tables = [
            format!("0,1,2,3,4,5,6,7,8\n{plain}"),
            format!("A,B,C,D,E,F,G,H,I\n{plain}{void}"),
            format!("c1,c2,c3,c4,c5,c6,c7,c8,c9\n{plain}"),
            format!("{plain}{}", void.repeat(256)),
            format!("Week 12,,,,,,,,\n{void}{plain}{void}{void}"),
            format!(",1,2,3,4,5,6,7,8,9\n{}", each(&|at, row| format!("{},{row}", at + 1))),
            format!(
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\",\"V6\",\"V7\",\"V8\",\"V9\"\n{}",
                each(&|at, row| format!("\"{}\",{row}", at + 1))
            ),
            format!(",{void}{}", each(&|_, row| format!(",{row}"))),
            each(&|at, row| format!("{at},{row}")),
            each(&|_, row| format!("{row},")),
            each(&|_, row| format!("\"{}\"", row.replace(',', "\",\""))),
            each(&|_, row| row.replace(',', ", ")),
            each(&|at, row| format!("{}{row}", if at == 3 || at == 6 { void } else { "" })),
        ];
        for separator in [",", ";", "\t"] {
            assert_all_read(P, tables.iter().map(|table| table.replace(',', separator)));
        }
        assert_eq!(
            results(format!("{plain}{void}{}", rows(OTHER, ",", blank).join("\n"))),
            [P, OTHER]
        );
    }
    let floats = |suffix: &str, gap| {
        rows(P, &format!("{suffix}{gap}"), "0").join(&format!("{suffix}\n")) + suffix
    };
    assert_all_read(
        P,
        [
            floats(",0", ";"),
            floats("E+00", ","),
            floats(".000000000000000000e+00", " "),
            rows(P, "|", "").join("\n"),
        ],
    );
    let numbered = |at, puzzle| format!("{at},{}\n", rows(puzzle, ",", "0").join(","));
    let header: String = (0..81).map(|at| format!(",{at}")).collect();
    assert_eq!(results(format!("{header}\n{}{}", numbered(0, P), numbered(1, OTHER))), [P, OTHER]);
}

#[test]
fn empty_rows_and_columns_never_shrink_or_shift_a_puzzle() {
    // No 9, and nothing in the first two rows and the fifth column.
    let is_blank = |at: usize, c| at < 18 || at % 9 == 4 || c == '9';
    let sparse: String =
        P.chars().enumerate().map(|(at, c)| if is_blank(at, c) { '.' } else { c }).collect();
    let lines = rows(&sparse, ",", "");
    let (plain, void) = (lines.join("\n"), ",,,,,,,,");
    let trailing = lines.join(",\n") + ",";
    assert_all_read(
        &sparse,
        [plain.replace(',', "\t"), trailing, ruled(&sparse).replace('.', " ")],
    );
    let banded = lines
        .chunks(3)
        .map(|band| band.join("\n"))
        .collect::<Vec<_>>()
        .join(&format!("\n{void}\n"));
    for unclear in [format!("{plain}\n{void}"), banded, rows(&sparse, " ", " ").join("\n")] {
        let found = results(&unclear);
        assert!(
            found.iter().all(|result| result.starts_with("line ")),
            "{found:?} from\n{unclear}"
        );
    }
}

#[test]
fn a_first_row_that_counts_from_one_is_not_a_header() {
    let puzzle = format!("123456789{}", ".".repeat(72));
    assert_all_read(
        &puzzle,
        [rows(&puzzle, ",", "").join("\n"), rows(&puzzle, " ", "0").join("\n")],
    );
}

#[test]
fn arrays_of_any_language_are_read() {
    let nest = |open: &str, close: &str, gap: &str, blank: &str, between: &str| {
        format!("{open}{}{close}", rows(P, gap, blank).join(&format!("{close}{between}{open}")))
    };
    let (flat, nested) = (rows(P, ",", "0").join(","), nest("[", "]", ", ", "0", ",\n"));
    let keyed = |key: &str, values: Vec<String>| {
        values
            .iter()
            .enumerate()
            .map(|(at, value)| format!("\"{key}{at}\":{value},"))
            .collect::<String>()
    };
    let record =
        |row: &String| format!("{{{}}}", keyed("", row.split(' ').map(String::from).collect()));
    let solved = rows(SOLVED, ",", "0").join(",");
    assert_all_read(
        P,
        [
            format!("[{flat}]"),
            format!("m <- matrix(c(\n{flat}), nrow = 9, byrow = TRUE)"),
            format!(
                "{{{}}}",
                keyed("row", rows(P, ",", "0").iter().map(|row| format!("[{row}]")).collect())
            ),
            format!("[{}]", rows(P, " ", "null").iter().map(record).collect::<Vec<_>>().join(",")),
            format!("[\n{}\n]", flat.replace(',', ",\n")),
            format!(
                "{{\"grid\":[{solved}],\"puzzle\":[{flat}],\"steps\":[{{\"place\":[[1,2],[3,4]]}}]}}"
            ),
            format!(
                "{{\"newboard\":{{\"grids\":[{{\"value\":[{nested}],\"solution\":[[{solved}]]}}]}}}}"
            ),
            format!(
                "{{\"id\":\"550e8400-e29b-41d4-a716-446655440000\",\"size\":[9,9],\"p\":\"{P}\"}}"
            ),
            format!("{{puzzle: '{}'}}", rows(P, "", ".").join("\\n")),
            format!("board = np.array([{nested}], dtype=int)\nprint(board[0][0])"),
            format!("const board = [ // it's hard\n{nested}, /* done */\n];"),
            format!("let grid: [[u8; 9]; 9] = [{nested}];"),
            format!("vec![{}]", nest("vec![", "]", ", ", "0", ", ")),
            format!(
                "int main() {{\n  int grid[9][9] = {{{}}};\n  return 0;\n}}",
                nest("{", "}", ",", "0", ",\n")
            ),
            format!("new int[][]{{{}}}", nest("new int[]{", "}", ",", "0", ",\n")),
            format!("arrayOf(\n{}\n)", nest("intArrayOf(", ")", ", ", "0", ",\n")),
            format!("[{}]", nest("[\"", "\"]", "\",\"", ".", ",")),
            format!("[{}]", nest("['", "']", "', '", "", ",")),
            format!("[{}]", nest("[", "]", ", ", "None", ",")),
            format!("[{}]", nest("[np.int64(", ")]", "), np.int64(", "0", ", ")),
            format!("[{}]", nest("\"", "\"", "", ".", ",\n")),
            format!("({})", nest("(", ")", ", ", "0", ", ")),
            format!("'({})", nest("(", ")", " ", "_", "\n")),
            format!("A = [{}];", rows(P, " ", "0").join("; ")),
            nest("[", "]", ", ", "0", "\n"),
            nest("- [", "]", ", ", "0", "\n"),
        ],
    );
}
