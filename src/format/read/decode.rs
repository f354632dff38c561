//! Bytes to text: finds the encoding, and makes every line end in `\n`.

use std::io::{BufRead, ErrorKind};

use super::{ReadError, limits};

/// The bytes that settle the encoding.
const SAMPLE: usize = 512;
/// The bytes decoded at a time.
const CHUNK: usize = 32 << 10;

const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV, or copy its cells"),
    (b"\xd0\xcf\x11\xe0", "an Office file; save it as CSV or text, or copy its cells"),
    (b"\x1f\x8b", "a gzip archive; unpack it first"),
    (b"%PDF-", "a PDF; copy the puzzle's text, or type it in"),
    (b"\x89PNG", "a picture; type the puzzle in"),
    (b"\xff\xd8\xff", "a picture; type the puzzle in"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
];

#[derive(Clone, Copy)]
enum Encoding {
    /// Bytes that are not UTF-8 are taken as Windows-1252. Cells are ASCII in every code page, so
    /// a wrong guess spoils only a title.
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

impl Encoding {
    fn detect(sample: &[u8]) -> Result<Encoding, ReadError> {
        if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| sample.starts_with(magic)) {
            return Err(ReadError::new(format!("this is {what}")));
        }
        let zeros = sample.iter().filter(|&&byte| byte == 0).count();
        let is_utf8 = str::from_utf8(sample).err().is_none_or(|error| error.error_len().is_none());
        let orders: [fn([u8; 2]) -> u16; 2] = [u16::from_le_bytes, u16::from_be_bytes];
        let units = sample.as_chunks::<2>().0;
        let [little, big] = orders.map(|order| {
            // ASCII, box drawing and full-width forms: what puzzles are made of.
            let is_usual = |unit| matches!(unit, 9..=0x7e | 0x2500..=0x257f | 0xff01..=0xff5e);
            units.iter().filter(|&&unit| is_usual(order(unit))).count()
        });
        match sample {
            [0xff, 0xfe, ..] => Ok(Encoding::Utf16(orders[0])),
            [0xfe, 0xff, ..] => Ok(Encoding::Utf16(orders[1])),
            _ if (zeros > 0 || !is_utf8) && 3 * little.max(big) > units.len().max(3) => {
                Ok(Encoding::Utf16(orders[usize::from(big > little)]))
            }
            _ if zeros > 1 => Err(ReadError::new("this is not a text file")),
            _ => Ok(Encoding::Utf8),
        }
    }

    /// Decodes the bytes, and returns how many it used: all but a character that is cut short.
    fn decode(self, bytes: &[u8], is_last: bool, out: &mut Decoded) -> usize {
        match self {
            Encoding::Utf8 => {
                let open = bytes.iter().rev().take(3).position(|&byte| byte >= 0xc0);
                let used = bytes.len() - open.filter(|_| !is_last).map_or(0, |back| back + 1);
                match str::from_utf8(&bytes[..used]) {
                    Ok(text) => out.push_str(text),
                    Err(_) => bytes[..used].utf8_chunks().for_each(|chunk| {
                        out.push_str(chunk.valid());
                        chunk.invalid().iter().for_each(|&byte| out.push(windows_1252(byte)));
                    }),
                }
                used
            }
            Encoding::Utf16(order) => {
                let mut units = bytes.as_chunks::<2>().0;
                if let [whole @ .., last] = units
                    && (0xd800..0xdc00).contains(&order(*last))
                {
                    units = whole;
                }
                char::decode_utf16(units.iter().map(|&unit| order(unit)))
                    .for_each(|c| out.push(c.unwrap_or(char::REPLACEMENT_CHARACTER)));
                2 * units.len()
            }
        }
    }
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let special = byte.checked_sub(0x80).and_then(|place| FROM_0X80.chars().nth(place.into()));
    special.unwrap_or(byte.into())
}

/// Text with one kind of line ending and nothing invisible.
#[derive(Default)]
struct Decoded {
    text: String,
    /// Carriage returns not yet written: before `\n`, any number of them is part of that ending.
    returns: usize,
}

impl Decoded {
    fn push_str(&mut self, text: &str) {
        let is_special = |byte: u8| !matches!(byte, b' '..=b'~' | b'\n' | b'\t');
        // A fold has no early exit, so it compiles to vector instructions.
        let is_plain = |text: &str| !text.bytes().fold(false, |any, byte| any | is_special(byte));
        for (place, part) in text.split('\r').enumerate() {
            if place > 0 {
                self.push('\r');
            }
            let mut rest = part.chars();
            rest.next().into_iter().for_each(|first| self.push(first));
            if self.returns == 0 && is_plain(rest.as_str()) {
                self.text += rest.as_str();
            } else {
                rest.for_each(|c| self.push(c));
            }
        }
    }

    fn push(&mut self, c: char) {
        match c {
            '\r' if self.returns < 2 => self.returns += 1,
            '\n' => {
                self.returns = 0;
                self.text.push(c);
            }
            '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => self.text.push('\n'),
            // Byte-order marks, the end of a DOS file, soft hyphens and marks of no width.
            '\u{feff}' | '\u{1a}' | '\0' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => {}
            '\u{202a}'..='\u{202e}' => {}
            _ => {
                self.text.extend((0..std::mem::take(&mut self.returns)).map(|_| '\n'));
                self.text.push(c);
            }
        }
    }
}

/// The input as text, to be taken by lines or by characters.
pub struct Text<R> {
    input: R,
    encoding: Option<Encoding>,
    undecoded: Vec<u8>,
    decoded: Decoded,
    /// Where the untaken text starts.
    start: usize,
    /// How much of the untaken text is known to hold no line break.
    searched: usize,
    line: usize,
    has_ended: bool,
    failure: Option<ReadError>,
}

impl<R: BufRead> Text<R> {
    pub fn new(input: R) -> Text<R> {
        Text {
            input,
            encoding: None,
            undecoded: Vec::new(),
            decoded: Decoded::default(),
            start: 0,
            searched: 0,
            line: 1,
            has_ended: false,
            failure: None,
        }
    }

    /// The number of the line that the untaken text starts on.
    pub fn line_number(&self) -> usize {
        self.line
    }

    /// Why the text ended before the input did.
    pub fn take_failure(&mut self) -> Option<ReadError> {
        self.failure.take()
    }

    /// The rest of this line, untaken. Of a line past the limit, only somewhat more than the limit.
    pub fn peek_line(&mut self) -> Option<&str> {
        loop {
            let unsearched = &self.rest()[self.searched..];
            let end = unsearched.find('\n');
            self.searched += end.unwrap_or(unsearched.len());
            if end.is_some() || self.searched > limits::LINE_BYTES {
                break;
            }
            if !self.refill() {
                // A line that a failure cut short is no line.
                if self.rest().is_empty() || self.failure.is_some() {
                    return None;
                }
                break;
            }
        }
        Some(&self.rest()[..self.searched])
    }

    /// Takes the line that `peek_line` showed, with its ending.
    pub fn skip_line(&mut self) {
        self.skip(self.searched);
        self.next_char();
    }

    /// Takes this many bytes of the line that `peek_line` showed.
    pub fn skip(&mut self, bytes: usize) {
        self.start += bytes;
        self.searched = self.searched.saturating_sub(bytes);
    }

    pub fn peek_char(&mut self) -> Option<char> {
        while self.rest().is_empty() && self.refill() {}
        self.rest().chars().next()
    }

    pub fn next_char(&mut self) -> Option<char> {
        let c = self.peek_char()?;
        self.skip(c.len_utf8());
        self.line += usize::from(c == '\n');
        Some(c)
    }

    fn rest(&self) -> &str {
        &self.decoded.text[self.start..]
    }

    /// Decodes another chunk, and says whether there was one.
    fn refill(&mut self) -> bool {
        if self.has_ended {
            return false;
        }
        self.decoded.text.drain(..std::mem::take(&mut self.start));
        if let Err(failure) = self.decode_chunk() {
            (self.failure, self.has_ended) = (Some(failure), true);
        }
        true
    }

    fn decode_chunk(&mut self) -> Result<(), ReadError> {
        let bytes = match self.input.fill_buf() {
            Ok(bytes) => &bytes[..bytes.len().min(CHUNK)],
            Err(error) if error.kind() == ErrorKind::Interrupted => return Ok(()),
            Err(error) => return Err(ReadError::new(format!("cannot read the input: {error}"))),
        };
        let count = bytes.len();
        self.undecoded.extend_from_slice(bytes);
        self.input.consume(count);
        self.has_ended = count == 0;
        if self.encoding.is_none() && (self.has_ended || self.undecoded.len() >= SAMPLE) {
            let sample = &self.undecoded[..self.undecoded.len().min(SAMPLE)];
            self.encoding = Some(Encoding::detect(sample)?);
        }
        if let Some(encoding) = self.encoding {
            let used = encoding.decode(&self.undecoded, self.has_ended, &mut self.decoded);
            self.undecoded.drain(..used);
        }
        Ok(())
    }
}
