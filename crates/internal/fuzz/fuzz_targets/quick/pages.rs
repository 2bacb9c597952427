//! A page that is read entry by entry, in pieces of any length, is the page that is read at once.

use b2_protocol::client::PageReader;
use b2_protocol::prelude::*;
use b2_protocol::{ApiVersion, Operation, operations};
use serde_json::Value;

pub(crate) fn check(operation: Operation, text: &str, version: ApiVersion) {
    let check = match operation {
        Operation::ListFileNames => compare::<operations::list_file_names::Request>,
        Operation::ListFileVersions => compare::<operations::list_file_versions::Request>,
        Operation::ListKeys => compare::<operations::list_keys::Request>,
        Operation::ListParts => compare::<operations::list_parts::Request>,
        Operation::ListUnfinishedLargeFiles => {
            compare::<operations::list_unfinished_large_files::Request>
        }
        _ => return assert!(operation.model().paging.is_none(), "{operation} is left out"),
    };
    check(text, version);
}

fn compare<R: Paged<Item: PartialEq, Response: PartialEq>>(text: &str, version: ApiVersion) {
    let read = |piece_bytes: usize| {
        let (mut reader, mut entries) = (PageReader::<R>::new(version), Vec::new());
        for piece in text.as_bytes().chunks(piece_bytes) {
            entries.extend(reader.read(piece).map(Result::ok));
        }
        (entries, reader.finish().ok())
    };
    let (entries, rest) = read(usize::MAX);
    let in_pieces = read(1 + text.len() % 97);
    assert_eq!((&entries, &rest), (&in_pieces.0, &in_pieces.1), "on {version}");

    // serde refuses a page with two lists, but takes an entry that is written as a list.
    let list = R::OPERATION.model().paging.as_ref().unwrap().items;
    if serde_json::from_str::<R::Response>(text).is_ok()
        && let Ok(json) = serde_json::from_str::<Value>(text)
        && json[list].as_array().is_some_and(|items| items.iter().all(Value::is_object))
        && let Ok(page) = R::Response::from_json(text.as_bytes(), version)
    {
        assert_eq!(entries, Vec::from_iter(R::items(&page).iter().cloned().map(Some)));
        let mut expected = serde_json::to_value(page).unwrap();
        expected[list] = Value::Array(Vec::new());
        assert_eq!(serde_json::to_value(rest).unwrap(), expected, "on {version}");
    }
}
