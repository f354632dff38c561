//! Picks out the puzzles of an XML file, as lines of text: OpenSudoku's, and our own SVG.

use std::io::BufRead;

use roxmltree::{Document, Node, ParsingOptions};

use super::decode::Text;
use super::heading::{Heading, tidy_title};
use super::source::Piece;
use super::{ReadError, limits};

const PUZZLE_ATTRIBUTES: [&str; 4] = ["data", "data-puzzle", "puzzle", "givens"];
const PUZZLE_ELEMENTS: [&str; 5] = ["game", "puzzle", "sudoku", "givens", "grid"];

/// Whether an XML file starts on this line.
pub fn starts(line: &str) -> bool {
    ["<?xml", "<opensudoku", "<svg"].iter().any(|start| line.trim_start().starts_with(start))
}

/// Reads one document, up to the line that closes its root.
pub fn pieces<R: BufRead>(text: &mut Text<R>) -> Result<Vec<Piece>, ReadError> {
    let mut line = text.line_number();
    let source = take_document(text)?;
    let nodes_limit = limits::DOCUMENT_PARTS as u32;
    let options = ParsingOptions { nodes_limit, ..ParsingOptions::default() };
    let document = Document::parse_with_options(&source, options).map_err(|error| {
        let row = match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                source.lines().count()
            }
            _ => error.pos().row as usize,
        };
        ReadError::at(line + row - 1, format!("the XML is damaged: {error}"))
    })?;
    let (mut pieces, mut counted, mut collection) = (Vec::new(), 0, None);
    for element in document.descendants().filter(Node::is_element) {
        line += source[counted..element.range().start].matches('\n').count();
        counted = element.range().start;
        let name =
            element.children().find(|child| matches!(child.tag_name().name(), "name" | "title"));
        let name =
            element.attribute("name").or(name.and_then(|name| name.text())).and_then(tidy_title);
        let Some(puzzle) = puzzle_of(element) else {
            collection = name.or(collection);
            continue;
        };
        let title = name.or_else(|| collection.clone());
        let mut heading = Heading { title, is_separate: true, ..Heading::default() };
        for attribute in element.attributes() {
            heading.declared.set(attribute.name().trim_start_matches("data-"), attribute.value());
        }
        pieces.push(Piece::Begin(heading.into()));
        match saved_game(puzzle) {
            Some(givens) => pieces.push(Piece::Line(line, givens)),
            None => {
                pieces.extend((line..).zip(puzzle.lines()).map(|(n, l)| Piece::Line(n, l.into())))
            }
        }
        pieces.push(Piece::End(Some(line)));
    }
    Ok(pieces)
}

/// Copies the document while it counts open elements, since the parser recurses on them.
fn take_document<R: BufRead>(text: &mut Text<R>) -> Result<String, ReadError> {
    while text.peek_char().is_some_and(char::is_whitespace) {
        text.next_char();
    }
    let (mut source, mut depth) = (String::new(), 0_usize);
    let (mut tag_start, mut quote) = (None, None);
    while let Some(c) = text.next_char() {
        source.push(c);
        let tag = tag_start.map_or("", |start| &source[start..]);
        let is_element = !tag.starts_with("<!") && !tag.starts_with("<?");
        match c {
            '<' if tag.is_empty() => tag_start = Some(source.len() - 1),
            _ if tag.is_empty() => {}
            '"' | '\'' if is_element && quote.is_none() => quote = Some(c),
            _ if quote.is_some() => quote = quote.filter(|&open| open != c),
            '>' if is_whole(tag) => {
                tag_start = None;
                if tag.starts_with("</") {
                    depth = depth.saturating_sub(1);
                } else if is_element && !tag.ends_with("/>") {
                    depth += 1;
                }
                if is_element && depth == 0 {
                    break;
                }
            }
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(ReadError::at(text.line_number(), limits::too_deep()));
        }
        if source.len() > limits::DOCUMENT_BYTES {
            let cause = limits::too_long("the XML", limits::DOCUMENT_BYTES);
            return Err(ReadError::at(text.line_number(), cause));
        }
    }
    Ok(source)
}

/// Whether the `>` at the end of this tag closes it.
fn is_whole(tag: &str) -> bool {
    let ends = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
    ends.iter().all(|(start, end)| tag.strip_prefix(start).is_none_or(|rest| rest.ends_with(end)))
}

fn puzzle_of<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let is_leaf = || element.first_element_child().is_none();
    let is_puzzle = PUZZLE_ELEMENTS.contains(&element.tag_name().name()) && is_leaf();
    let attribute = PUZZLE_ATTRIBUTES.iter().find_map(|&name| element.attribute(name));
    attribute.or_else(|| is_puzzle.then(|| element.text().unwrap_or_default()))
}

/// The givens of a game that OpenSudoku saved in play: after `version: N`, each cell is
/// `value|notes|editable|`.
fn saved_game(data: &str) -> Option<String> {
    let (_, cells) = data.strip_prefix("version:")?.trim_start().split_once(char::is_whitespace)?;
    let fields: Vec<_> = cells.trim().split_terminator('|').collect();
    let given = |cell: &[&str]| match cell {
        [value, .., "0"] => Some(value.to_string()),
        [_, .., "1"] => Some("0".into()),
        _ => None,
    };
    fields.chunks(3).map(given).collect()
}
