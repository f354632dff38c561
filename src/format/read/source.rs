//! Feeds the finder with lines, whether the input is made of lines or of brackets and tags.

use std::collections::VecDeque;
use std::io::BufRead;

use super::decode::Text;
use super::finder::Finder;
use super::heading::Heading;
use super::{ReadError, limits, line, literal, records, xml};

/// A part of a structured document, put into the terms of plain text.
pub enum Piece {
    /// The lines up to `End` are cut off from those around them, and come under this heading.
    Begin(Box<Heading>),
    Line(usize, String),
    /// With a line number, the document promised a puzzle there.
    End(Option<usize>),
    Fault(ReadError),
}

pub struct Source<R> {
    text: Text<R>,
    /// What is left of the last document.
    pieces: VecDeque<Piece>,
    /// Whether the rest of the line follows a closing bracket.
    is_after_literal: bool,
    has_stopped: bool,
}

impl<R: BufRead> Source<R> {
    pub fn new(input: R) -> Source<R> {
        let (text, pieces) = (Text::new(input), VecDeque::new());
        Source { text, pieces, is_after_literal: false, has_stopped: false }
    }

    /// Does a line's worth of work, and says whether more is left.
    pub fn feed(&mut self, finder: &mut Finder) -> bool {
        match self.pieces.pop_front() {
            Some(Piece::Begin(heading)) => finder.begin(*heading),
            Some(Piece::Line(number, line)) => finder.push(number, &line),
            Some(Piece::End(promise)) => finder.end(promise),
            Some(Piece::Fault(error)) => finder.fail(error),
            None if self.has_stopped => {
                self.text.take_failure().into_iter().for_each(|error| finder.fail(error));
                finder.finish();
                return false;
            }
            None => {
                if let Err(error) = self.read_on(finder) {
                    finder.fail(error);
                    self.has_stopped = true;
                }
            }
        }
        true
    }

    /// Takes a line or a whole document. An error means that a limit was passed.
    fn read_on(&mut self, finder: &mut Finder) -> Result<(), ReadError> {
        let number = self.text.line_number();
        let is_after_literal = std::mem::take(&mut self.is_after_literal);
        let Some(line) = self.text.peek_line() else {
            self.has_stopped = true;
            return Ok(());
        };
        if finder.push_plain(number, line) {
            self.text.skip_line();
        } else if xml::starts(line) {
            self.pieces = xml::pieces(&mut self.text)?.into();
        } else if let Some(start) = literal::start(line).filter(|&at| line::is_lead_in(&line[..at]))
        {
            self.text.skip(start);
            self.pieces = records::pieces(literal::parse(&mut self.text)?).into();
            self.is_after_literal = true;
        } else if line.len() > limits::LINE_BYTES {
            return Err(ReadError::at(number, limits::too_long("the line", limits::LINE_BYTES)));
        } else {
            if !is_after_literal || !line::is_lead_in(line) {
                finder.push(number, line);
            }
            self.text.skip_line();
        }
        Ok(())
    }
}
