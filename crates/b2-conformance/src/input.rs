//! Reads users' text files as editors save them: UTF-8 or UTF-16, with or without a byte-order mark.

use std::fs;
use std::path::Path;

use crate::Error;

pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let bytes = fs::read(path).map_err(|error| error.to_string());
    bytes.and_then(decode).map_err(|why| Error::input(format!("{}: {why}", path.display())))
}

fn decode(mut bytes: Vec<u8>) -> Result<String, String> {
    match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err("the file is UTF-32; save it as UTF-8".to_owned());
        }
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => {
            return Err("the file is compressed; unpack it first".to_owned());
        }
        [0xff, 0xfe, ..] => return decode_utf16(&bytes[2..], u16::from_le_bytes),
        [0xfe, 0xff, ..] => return decode_utf16(&bytes[2..], u16::from_be_bytes),
        // Every format that we read starts with an ASCII character.
        [1..=0x7f, 0, ..] => return decode_utf16(&bytes, u16::from_le_bytes),
        [0, 1..=0x7f, ..] => return decode_utf16(&bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, ..] => drop(bytes.drain(..3)),
        _ => {}
    }
    String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = valid.split(|&byte| byte == b'\n').count();
        format!("line {line} is not UTF-8 text; save the file as UTF-8")
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>();
    text.ok().filter(|_| rest.is_empty()).ok_or_else(|| "the file is damaged UTF-16".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "a: é𐐀";
        for marked in [text.to_owned(), format!("\u{feff}{text}")] {
            assert_eq!(decode(marked.clone().into()).unwrap(), text);
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                assert_eq!(decode(marked.encode_utf16().flat_map(unit).collect()).unwrap(), text);
            }
        }
    }

    #[test]
    fn an_archive_is_not_taken_for_badly_encoded_text() {
        for start in [b"\x1f\x8b\x08\0", b"PK\x03\x04"] {
            assert_eq!(
                decode(start.into()).unwrap_err(),
                "the file is compressed; unpack it first"
            );
        }
    }

    #[test]
    fn a_code_page_is_refused_with_its_line() {
        assert!(decode(b"a\nb: \xe9".to_vec()).unwrap_err().starts_with("line 2 is not UTF-8"));
    }
}
