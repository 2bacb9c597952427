//! Cuts a HAR file into its entries, and holds one at a time.
//!
//! It only counts brackets and quotes. `serde_json` reads each piece, and says what is wrong with it.
//! An error never quotes the file, which is full of secrets.

use std::io::BufRead;

use serde::de::IgnoredAny;

use crate::input::not_utf8;

/// The most of one entry that is read. A page of 10,000 files, indented and in base64, fits.
pub(super) const MOST_ENTRY_BYTES: usize = 16_000_000;
/// A shorter text is not to blame for the size of its entry.
const LONG_TEXT_BYTES: usize = 1_000_000;

/// One value of the file.
pub(super) struct Piece<'a> {
    /// `None` if it is over the limit even without its long texts.
    pub(super) json: Option<&'a str>,
    /// Whether a text that took it over the limit has become `null`.
    pub(super) is_clipped: bool,
    line: usize,
}

impl Piece<'_> {
    /// `None` if it is JSON, though not what was wanted.
    pub(super) fn syntax_error(&self, error: &serde_json::Error) -> Option<String> {
        let text = error.to_string();
        let cause = text.rsplit_once(" at line ").map_or(&*text, |(cause, _)| cause);
        (!error.is_data()).then(|| not_json(cause, self.line + error.line().saturating_sub(1)))
    }
}

type Visit<'a> = dyn FnMut(Piece<'_>) -> Result<(), String> + 'a;

/// Gives `visit` each item of `log.entries`.
pub(super) fn entries(file: &mut dyn BufRead, visit: &mut Visit<'_>) -> Result<(), String> {
    let mut reader = Reader { file, line: 1, value: Vec::new() };
    if reader.peek()?.is_none() {
        return Err(not_har("it is empty"));
    }
    let has_entries = reader.find(&["log", "entries"], visit)?;
    if reader.peek()?.is_some() {
        return Err(not_json("trailing characters", reader.line));
    }
    if has_entries { Ok(()) } else { Err(not_har("it has no list `log.entries`")) }
}

pub(super) fn not_har(why: &str) -> String {
    format!("not a HAR file: {why}")
}

fn not_json(cause: &str, line: usize) -> String {
    not_har(&format!("it is not JSON: {cause} at line {line}"))
}

struct Reader<'a> {
    file: &'a mut dyn BufRead,
    line: usize,
    value: Vec<u8>,
}

impl Reader<'_> {
    /// Reads a value, and says whether it has a list at `path`.
    fn find(&mut self, path: &[&str], visit: &mut Visit<'_>) -> Result<bool, String> {
        let mut is_found = false;
        match (self.peek()?, path) {
            (Some(b'['), []) => {
                self.items(b']', &mut |reader| visit(reader.piece()?))?;
                is_found = true;
            }
            (Some(b'{'), [name, rest @ ..]) => self.items(b'}', &mut |reader| {
                let key = reader.checked()?.and_then(|it| serde_json::from_str::<String>(it).ok());
                let key = key.ok_or_else(|| not_json("key must be a string", reader.line))?;
                reader.expect(b":")?;
                match key == *name {
                    true => is_found |= reader.find(rest, visit)?,
                    false => drop(reader.checked()?),
                }
                Ok(())
            })?,
            _ => drop(self.checked()?),
        }
        Ok(is_found)
    }

    /// From an opening bracket to the closing one.
    fn items(
        &mut self,
        close: u8,
        item: &mut dyn FnMut(&mut Self) -> Result<(), String>,
    ) -> Result<(), String> {
        self.file.consume(1);
        if self.peek()? == Some(close) {
            return self.expect(&[close]).map(drop);
        }
        loop {
            item(self)?;
            if self.expect(&[b',', close])? == close {
                return Ok(());
            }
        }
    }

    fn expect(&mut self, allowed: &[u8]) -> Result<u8, String> {
        let byte = self.peek()?.ok_or_else(|| self.cut_off())?;
        if !allowed.contains(&byte) {
            return Err(not_json(&format!("expected `{}`", char::from(allowed[0])), self.line));
        }
        self.file.consume(1);
        Ok(byte)
    }

    /// The next byte that is not white space.
    fn peek(&mut self) -> Result<Option<u8>, String> {
        loop {
            match self.file.fill_buf().map_err(|error| error.to_string())?.first() {
                Some(byte) if byte.is_ascii_whitespace() => {
                    self.line += usize::from(*byte == b'\n')
                }
                other => return Ok(other.copied()),
            }
            self.file.consume(1);
        }
    }

    fn checked(&mut self) -> Result<Option<&str>, String> {
        let piece = self.piece()?;
        let error = piece.json.and_then(|json| serde_json::from_str::<IgnoredAny>(json).err());
        error.and_then(|error| piece.syntax_error(&error)).map_or(Ok(piece.json), Err)
    }

    fn piece(&mut self) -> Result<Piece<'_>, String> {
        self.peek()?.ok_or_else(|| self.cut_off())?;
        self.value.clear();
        let (line, mut scan) = (self.line, Scan::default());
        let (mut is_clipped, mut is_over) = (false, false);
        while !scan.has_ended {
            let bytes = self.file.fill_buf().map_err(|error| error.to_string())?;
            if bytes.is_empty() && (scan.depth > 0 || scan.text.is_some()) {
                return Err(self.cut_off());
            }
            let is_skipping = is_over || scan.text == Some(Text::Clipped);
            let length = scan.advance(bytes, self.value.len(), &mut self.line);
            if !is_skipping {
                self.value.extend_from_slice(&bytes[..length]);
            }
            self.file.consume(length);
            if let Some(Text::From(start)) = scan.text
                && self.value.len() > MOST_ENTRY_BYTES.max(start + LONG_TEXT_BYTES)
            {
                self.value.truncate(start);
                self.value.extend(b"null");
                (scan.text, is_clipped) = (Some(Text::Clipped), true);
            }
            is_over |= self.value.len() > MOST_ENTRY_BYTES + 2 * LONG_TEXT_BYTES;
        }
        let json = (!is_over).then(|| str::from_utf8(&self.value)).transpose();
        Ok(Piece { json: json.map_err(|it| not_utf8(line, &self.value, it))?, is_clipped, line })
    }

    fn cut_off(&self) -> String {
        not_har(&format!("its JSON is cut off at line {}", self.line))
    }
}

/// How far one value has got.
#[derive(Default)]
struct Scan {
    depth: usize,
    text: Option<Text>,
    is_escaped: bool,
    has_ended: bool,
}

/// A string that has begun, and where in the value.
#[derive(Clone, Copy, PartialEq)]
enum Text {
    From(usize),
    Clipped,
}

impl Scan {
    /// Gives the number of bytes taken. It stops at the end of the value, or of a clipped text.
    fn advance(&mut self, bytes: &[u8], offset: usize, line: &mut usize) -> usize {
        let (end, mut at) = (bytes.len(), usize::from(std::mem::take(&mut self.is_escaped)));
        self.has_ended = end == 0;
        while at < end && !self.has_ended {
            if let Some(text) = self.text {
                while at < end && bytes[at] != b'"' {
                    at += if bytes[at] == b'\\' { 2 } else { 1 };
                }
                if at >= end {
                    self.is_escaped = at > end;
                    return end;
                }
                (self.text, self.has_ended) = (None, self.depth == 0);
                if text == Text::Clipped {
                    return at + 1;
                }
            } else {
                match bytes[at] {
                    b'"' => self.text = Some(Text::From(offset + at)),
                    b'{' | b'[' => self.depth += 1,
                    b'}' | b']' | b',' if self.depth == 0 => {
                        self.has_ended = true;
                        return at;
                    }
                    b'}' | b']' => (self.depth, self.has_ended) = (self.depth - 1, self.depth == 1),
                    b'\n' => *line += 1,
                    _ => {}
                }
            }
            at += 1;
        }
        at
    }
}

#[cfg(test)]
mod tests {
    use std::io::BufReader;

    use super::*;

    fn split(file: &str, buffer: usize) -> Result<Vec<Option<String>>, String> {
        let (mut file, mut all) = (BufReader::with_capacity(buffer, file.as_bytes()), Vec::new());
        entries(&mut file, &mut |piece| {
            all.push(piece.json.map(str::to_owned));
            Ok(())
        })
        .map(|()| all)
    }

    #[test]
    fn the_pieces_are_the_same_wherever_a_buffer_ends() {
        let items = [r#"{"a": ["]\"}\\", {}]}"#, r#""\\\"""#, "-1", "[]"];
        let file = format!(
            r#"{{"entries": [0], "l\u006fg": {{"x": 1, "entries": [{}], "y": "}}"}}, "z": null}} "#,
            items.join(",\n")
        );
        for buffer in 1..20 {
            assert_eq!(split(&file, buffer).unwrap(), items.map(|it| Some(it.to_owned())));
        }
    }

    #[test]
    fn a_long_text_becomes_null_and_an_entry_that_is_still_too_large_is_passed_over() {
        let (long, many) = (r#"\"ab"#.repeat(5_000_000), r#""abcdefg","#.repeat(2_000_000));
        let file = format!(r#"{{"log": {{"entries": [["a","{long}","b"], [{many}0], 1]}}}}"#);
        let expected = [Some(r#"["a",null,"b"]"#.to_owned()), None, Some("1".to_owned())];
        assert!(split(&file, 1 << 16).unwrap() == expected);
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        for (file, cause) in [
            ("{\"log\": {\"entries\": [{}\n{}]}}", "expected `,` at line 2"),
            ("{\"a\":\n[1,\n]}", "at line 3"),
            ("{\"log\": {\"entries\": []}}\n\nx", "trailing characters at line 3"),
            ("{\"log\": {\"entries\": [\n\"a", "cut off at line 2"),
            ("{1: 2}", "it is not JSON"),
        ] {
            assert!(split(file, 8).unwrap_err().contains(cause), "{:?}", split(file, 8));
        }
    }
}
