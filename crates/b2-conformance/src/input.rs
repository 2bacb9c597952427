//! Reads users' text files as editors save them: UTF-8 or UTF-16, with or without a byte-order mark.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use crate::Error;

const BUFFER_BYTES: usize = 1 << 16;

pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let file = File::open(path).map_err(|error| error.to_string());
    file.and_then(decode).map_err(|why| Error::input(format!("{}: {why}", path.display())))
}

fn decode(file: impl Read) -> Result<String, String> {
    let mut bytes = Vec::new();
    as_utf8(file).and_then(|mut it| it.read_to_end(&mut bytes)).map_err(|it| it.to_string())?;
    String::from_utf8(bytes).map_err(|error| not_utf8(1, error.as_bytes(), error.utf8_error()))
}

/// For bytes that start on the line `first`.
pub(crate) fn not_utf8(first: usize, bytes: &[u8], error: std::str::Utf8Error) -> String {
    let line = first + bytes[..error.valid_up_to()].iter().filter(|byte| **byte == b'\n').count();
    format!("line {line} is not UTF-8 text; save the file as UTF-8")
}

/// The file's text without its byte-order mark. What is not UTF-16 is passed on unchecked.
pub(crate) fn as_utf8<'a>(mut file: impl Read + 'a) -> io::Result<Box<dyn BufRead + 'a>> {
    let mut start = Vec::new();
    file.by_ref().take(4).read_to_end(&mut start)?;
    let (mark, unit): (_, Option<Unit>) = match start[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, 0xfe, 0xff] => {
            return Err(io::Error::other("the file is UTF-32; save it as UTF-8"));
        }
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4] => {
            return Err(io::Error::other("the file is compressed; unpack it first"));
        }
        [0xff, 0xfe, ..] => (2, Some(u16::from_le_bytes)),
        [0xfe, 0xff, ..] => (2, Some(u16::from_be_bytes)),
        // Every format that we read starts with an ASCII character.
        [1..=0x7f, 0, ..] => (0, Some(u16::from_le_bytes)),
        [0, 1..=0x7f, ..] => (0, Some(u16::from_be_bytes)),
        [0xef, 0xbb, 0xbf, ..] => (3, None),
        _ => (0, None),
    };
    let file = Cursor::new(start.split_off(mark)).chain(file);
    Ok(match unit {
        Some(unit) => Box::new(BufReader::new(Utf16 { file, unit, text: Cursor::default() })),
        None => Box::new(BufReader::with_capacity(BUFFER_BYTES, file)),
    })
}

type Unit = fn([u8; 2]) -> u16;

struct Utf16<R> {
    file: R,
    unit: Unit,
    text: Cursor<String>,
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.text.fill_buf()?.is_empty() {
            let mut bytes = Vec::new();
            self.file.by_ref().take(BUFFER_BYTES as u64).read_to_end(&mut bytes)?;
            let is_half = |pair: &[u8; 2]| (0xd800..0xdc00).contains(&(self.unit)(*pair));
            if bytes.last_chunk().is_some_and(is_half) {
                self.file.by_ref().take(2).read_to_end(&mut bytes)?;
            }
            let (pairs, rest) = bytes.as_chunks();
            let text = char::decode_utf16(pairs.iter().copied().map(self.unit));
            let text = text.collect::<Result<_, _>>().ok().filter(|_| rest.is_empty());
            self.text = Cursor::new(text.ok_or(io::Error::other("the file is damaged UTF-16"))?);
        }
        self.text.read(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        // Long enough for a buffer to end inside a pair of surrogates.
        let text = "a: é𐐀!".repeat(BUFFER_BYTES);
        for marked in [text.clone(), format!("\u{feff}{text}")] {
            assert!(decode(marked.as_bytes()).unwrap() == text);
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes = Vec::from_iter(marked.encode_utf16().flat_map(unit));
                assert!(decode(&bytes[..]).unwrap() == text);
            }
        }
    }

    #[test]
    fn an_archive_is_not_taken_for_badly_encoded_text() {
        for start in [b"\x1f\x8b\x08\0", b"PK\x03\x04"] {
            assert_eq!(decode(&start[..]).unwrap_err(), "the file is compressed; unpack it first");
        }
    }

    #[test]
    fn a_code_page_is_refused_with_its_line() {
        assert!(decode(&b"a\nb: \xe9"[..]).unwrap_err().starts_with("line 2 is not UTF-8"));
    }
}
