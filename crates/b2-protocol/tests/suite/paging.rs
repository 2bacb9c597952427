//! Paging without I/O, and the rules of a page.

use b2_protocol::ApiVersion::V4;
use b2_protocol::operations::{list_file_names, list_file_versions, list_parts};
use b2_protocol::prelude::*;
use b2_protocol::{Operation, validate};
use serde_json::{Value, json};

use crate::support::{NOTHING, bytes, file, folder, found, latest, ok, page, with};

fn judged(operation: Operation, parameters: Value, page: &Value) -> Vec<String> {
    let request =
        http::Request::post("/").body(bytes(&with(json!({"bucketId": "b"}), parameters))).unwrap();
    found(validate::exchange(&latest(operation), &request, &ok(page)))
}

fn names(parameters: Value, files: &[Value]) -> Vec<String> {
    judged(Operation::ListFileNames, parameters, &page(files))
}

fn many(count: usize) -> Vec<Value> {
    (0..count).map(|number| file(&format!("{number:05}"))).collect()
}

#[test]
fn the_next_request_takes_the_cursors_and_keeps_the_rest() {
    let mut request = list_file_versions::Request::new("b".into());
    (request.prefix, request.start_file_id) = (Some("a".into()), Some("old".into()));
    let after = |cursors| {
        request.next_page(
            &list_file_versions::Response::from_json(&bytes(&with(page(&[]), cursors)), V4)
                .unwrap(),
        )
    };

    let next = after(json!({"nextFileName": "a/ "})).unwrap();
    assert_eq!(
        serde_json::to_value(next).unwrap(),
        json!({"bucketId": "b", "prefix": "a", "startFileName": "a/ "})
    );
    assert_eq!(
        after(json!({"nextFileName": "a", "nextFileId": "7"})).unwrap().start_file_id.unwrap(),
        "7"
    );
    assert_eq!(after(json!({})), None);
}

#[test]
fn a_page_is_billed_by_the_thousand() {
    let billed = |count| {
        list_file_names::Request::billed_transactions(
            &list_file_names::Response::from_json(&bytes(&page(&many(count))), V4).unwrap(),
        )
    };
    assert_eq!([0, 1000, 1001, 3123].map(billed), [1, 1, 2, 4]);
    assert_eq!(list_parts::Request::billed_transactions(&list_parts::Response::new(Vec::new())), 1);
}

#[test]
fn order() {
    assert_eq!(names(json!({}), &[file("Z"), file("a")]), NOTHING);
    assert_eq!(
        names(json!({}), &[file("a"), file("Z")]),
        ["list-file-names.order at /files/1/fileName"]
    );
    assert_eq!(
        names(json!({}), &[file("a"), file("a")]),
        ["list-file-names.newest at /files/1/fileName"]
    );
    assert_eq!(names(json!({}), &[file("\u{ff5e}"), file("\u{10400}")]), NOTHING);
    assert_eq!(names(json!({}), &[file("\u{10400}"), file("\u{ff5e}")]), NOTHING);
}

#[test]
fn versions_of_a_name_are_newest_first() {
    let at = |time: u64| with(file("a"), json!({"uploadTimestamp": time}));
    let versions = |files: &[Value]| judged(Operation::ListFileVersions, json!({}), &page(files));
    assert_eq!(versions(&[at(9000), at(1000), at(1900)]), NOTHING);
    assert_eq!(
        versions(&[at(1000), at(9000)]),
        ["list-file-versions.newest-first at /files/1/uploadTimestamp"]
    );
}

#[test]
fn size() {
    assert_eq!(names(json!({"maxFileCount": 2}), &many(2)), NOTHING);
    assert_eq!(
        names(json!({"maxFileCount": 2}), &many(3)),
        ["list-file-names.page-size at /files"]
    );
    assert_eq!(names(json!({"maxFileCount": 0}), &many(100)), NOTHING);
    assert_eq!(
        names(json!({"maxFileCount": 0}), &many(101)),
        ["list-file-names.default-count at /files"]
    );
    assert_eq!(
        names(json!({"maxFileCount": null}), &many(101)),
        ["list-file-names.default-count at /files"]
    );
}

#[test]
fn cursors() {
    let next = |cursor| {
        judged(
            Operation::ListFileNames,
            json!({}),
            &with(page(&[file("b")]), json!({"nextFileName": cursor})),
        )
    };
    assert_eq!(next("b "), NOTHING);
    assert_eq!(next("b"), ["list-file-names.paging at /nextFileName"]);
    assert_eq!(
        names(json!({"startFileName": "b"}), &[file("a"), file("b")]),
        ["list-file-names.start-inclusive at /files/0/fileName"]
    );
    assert_eq!(
        judged(
            Operation::ListFileVersions,
            json!({}),
            &with(page(&[]), json!({"nextFileId": "1"}))
        ),
        ["list-file-versions.paging at /nextFileName"]
    );
    assert_eq!(
        judged(Operation::ListFileVersions, json!({"startFileId": "1"}), &page(&[])),
        ["list-file-versions.start-id-needs-name at /startFileName"]
    );
}

#[test]
fn prefix_and_delimiter() {
    let folded = json!({"prefix": "d/", "delimiter": "/"});
    assert_eq!(names(folded.clone(), &[file("d/"), file("d/a"), folder("d/cat/")]), NOTHING);
    assert_eq!(
        names(folded.clone(), &[file("e")]),
        ["list-file-names.prefix at /files/0/fileName"]
    );
    for wrong in [file("d/cat/1"), folder("d/cat"), folder("d/cat/x/")] {
        assert_eq!(
            names(folded.clone(), &[wrong]),
            ["list-file-names.delimiter at /files/0/fileName"]
        );
    }
    assert_eq!(
        names(json!({}), &[folder("d/")]),
        ["list-file-names.delimiter at /files/0/fileName"]
    );
}

#[test]
fn a_long_page_of_uneven_entries_decodes_whole() {
    for long_ones in [0..500, 500..1000] {
        let name = |index| {
            format!("{index:0width$}", width = if long_ones.contains(&index) { 900 } else { 3 })
        };
        let files: Vec<_> =
            (0..1000).map(|index| json!({"action": "upload", "fileName": name(index)})).collect();
        let body = json!({"files": files}).to_string();
        let page = list_file_names::Response::from_json(body.as_bytes(), V4).unwrap();
        assert!(page.files.iter().map(|file| file.file_name.to_string()).eq((0..1000).map(name)));
    }
}
