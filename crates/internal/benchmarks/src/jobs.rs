//! Our side of each measurement. Each job checks that it took the path of valid input.

use std::hint::black_box;

use b2_conformance::TrafficCheck;
use b2_protocol::client::PageReader;
use b2_protocol::operations::list_file_names::{Request, Response};
use b2_protocol::prelude::*;
use b2_protocol::types::FileName;
use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiVersion, Operation, Profile};
use serde_json::json;

use crate::page;

pub const VERSION: ApiVersion = ApiVersion::V4;

/// The size of a TLS record.
pub const PIECE_BYTES: usize = 1 << 14;

/// A job that should cost no more than its input is long.
pub struct Linear {
    pub name: &'static str,
    /// The input for that many entries.
    pub input: fn(usize) -> Vec<u8>,
    pub run: fn(&[u8]),
}

pub const LINEAR: &[Linear] = &[
    Linear { name: "Decoding", input: page::body, run: |body| drop(decode(body)) },
    Linear { name: "Validating", input: page::body, run: validate },
    Linear { name: "Checking a HAR of one page", input: |entries| har(1, entries), run: check },
    Linear { name: "Checking a HAR of many calls", input: |calls| har(calls, 1), run: check },
];

pub fn decode(body: &[u8]) -> Response {
    Response::from_json(body, VERSION).unwrap()
}

/// Each entry is dropped before the next is read.
pub fn read_entries<'a>(
    pieces: impl IntoIterator<Item = &'a [u8]>,
    version: ApiVersion,
) -> Response {
    let mut reader = PageReader::<Request>::new(version);
    for piece in pieces {
        reader.read(piece).for_each(|entry| assert!(black_box(&entry).is_ok()));
    }
    reader.finish().unwrap()
}

/// Decoding parses digests, enums and numbers, but takes any name.
pub fn decode_and_check_names(body: &[u8]) -> Response {
    let page = decode(body);
    for file in &page.files {
        FileName::check(file.file_name.as_str(), Profile::Current).unwrap();
    }
    page
}

pub fn validate(body: &[u8]) {
    let context = Context::new(Operation::ListFileNames, VERSION);
    assert_eq!(validate::response_json(&context, body), []);
}

fn check(har: &[u8]) {
    let mut check = TrafficCheck::default();
    check.add_text("benchmark.har", str::from_utf8(har).unwrap()).unwrap();
    assert!(check.findings().is_empty(), "{check}");
}

fn har(calls: usize, entries_per_page: usize) -> Vec<u8> {
    let request = json!({"bucketId": page::BUCKET, "maxFileCount": entries_per_page});
    let page = format!("{:#}", page::page(entries_per_page));
    let call = |number| {
        json!({
            "startedDateTime": "2026-03-14T09:26:53Z",
            "request": {
                "method": "POST",
                "url": format!("http://127.0.0.1/b2api/{VERSION}/b2_list_file_names"),
                "headers": [{"name": "Authorization", "value": format!("4_token_{number:08}")}],
                "postData": {"text": request.to_string()},
            },
            "response": {
                "status": 200,
                "headers": [{"name": "Content-Type", "value": "application/json"}],
                "content": {"text": page},
            },
        })
    };
    json!({"log": {"entries": Vec::from_iter((0..calls).map(call))}}).to_string().into_bytes()
}
