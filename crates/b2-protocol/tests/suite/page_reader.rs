//! Reading a page entry by entry, and following pages.

use b2_protocol::ApiVersion::{self, V1, V4};
use b2_protocol::client::{PageReader, Pages};
use b2_protocol::operations::{
    list_file_names, list_file_versions, list_keys, list_parts, list_unfinished_large_files,
};
use b2_protocol::prelude::*;
use b2_protocol::{DecodeError, strategies};
use serde_json::json;

use crate::support::{file, runner, with};

type Read<R> = (
    Vec<Result<<R as Paged>::Item, DecodeError>>,
    Result<<R as ApiRequest>::Response, DecodeError>,
);

fn read<R: Paged>(body: &[u8], version: ApiVersion, piece_bytes: usize) -> Read<R> {
    let (mut reader, mut entries) = (PageReader::<R>::new(version), Vec::new());
    body.chunks(piece_bytes).for_each(|piece| entries.extend(reader.read(piece)));
    (entries, reader.finish())
}

/// Each name or the path of its error, and then the cursor or its error. Pieces of any size give the same.
fn names(body: &[u8]) -> Vec<String> {
    let [whole, others @ ..] = [usize::MAX, 1, 7, 40_000].map(|size| {
        let (entries, page) = read::<list_file_names::Request>(body, V4, size);
        let entries = entries.into_iter().map(|entry| entry.map(|file| file.file_name.into()));
        let all = entries.chain([page.map(|page| page.next_file_name.unwrap_or_default())]);
        Vec::from_iter(all.map(|it| it.unwrap_or_else(|error| format!("!{}", error.path()))))
    });
    assert!(others.iter().all(|other| *other == whole), "{whole:?} {others:?}");
    whole
}

#[test]
fn an_odd_entry_costs_only_itself() {
    let changed = |changes| with(file("x"), changes).to_string().into_bytes();
    let deep = format!(
        r#"{{"fileName": "x", "action": "upload", "fileId": {}{}}}"#,
        "[".repeat(999),
        "]".repeat(999)
    );
    let odd: [(&[u8], &str); 9] = [
        (&changed(json!({"fileInfo": {"year": 2026}})), ".fileInfo.year"),
        (&changed(json!({"uploadTimestamp": -1})), ".uploadTimestamp"),
        (br#"{"action": "upload", "fileName": "\ud800]},"}"#, ".fileName"),
        (br#"{"action": "upload", "fileName": "x", "contentLength": 1e999}"#, ".contentLength"),
        (b"{\"action\": \"upload\", \"fileName\": \"caf\xe9\"}", ""),
        (br#"{"action": "upload", "fileName": "x"} junk"#, ""),
        (deep.as_bytes(), ".fileId"),
        (b"null", ""),
        (br#"["upload", "x"]"#, ""),
    ];
    for (entry, path) in odd {
        let (before, after) = (
            format!(r#"{{"files": [{},"#, file("é\"]")),
            format!(r#", {}], "nextFileName": "n"}}"#, file("\\")),
        );
        let body = [before.as_bytes(), entry, after.as_bytes()].concat();
        assert_eq!(names(&body), ["é\"]", &format!("!files[1]{path}"), "\\", "n"]);
    }
}

#[test]
fn the_list_is_found_wherever_it_stands() {
    let decoys = r#""a": "files", "b": [{}], "c": {"files": [{}]}, "d": [["files"], [{}]]"#;
    let body = format!(
        r#"{{"nextFileName": "n", {decoys}, "fil\u0065s" : [ {} ], "e": [{{}}]}}"#,
        file("x")
    );
    assert_eq!(names(body.as_bytes()), ["x", "n"]);
    assert_eq!(names(br#"{"files": [ ], "nextFileName": "n"}"#), ["n"]);
}

#[test]
fn what_is_not_a_whole_page_never_passes_for_the_end() {
    let body = json!({"files": [file("a"), file("b")], "nextFileName": "n"}).to_string();
    for length in 0..body.len() {
        assert!(read::<list_file_names::Request>(&body.as_bytes()[..length], V4, 99).1.is_err());
    }
    assert_eq!(names(br#"{"status": 500, "code": "internal_error"}"#), ["!files"]);
    assert_eq!(names(br#"{"files": [], "nextFileName": 7}"#), ["!nextFileName"]);
    assert_eq!(names(br#"{"files": null}"#), ["!files"]);
    assert_eq!(names(br#"{"files": [], "files": []}"#), ["!"]);
}

#[test]
fn a_long_page_is_whole_and_its_cursor_outlasts_an_early_stop() {
    let expected = Vec::from_iter((0..300).map(|number| format!("視頻/{number}")));
    let files = Vec::from_iter(expected.iter().map(|name| file(name)));
    let body = json!({"files": files, "nextFileName": "n"}).to_string();
    assert_eq!(names(body.as_bytes()), [&expected[..], &["n".to_owned()]].concat());

    let mut reader = PageReader::<list_file_names::Request>::new(V1);
    assert_eq!(reader.read(body.as_bytes()).next().unwrap().unwrap().file_name, "視頻/0");
    assert_eq!(reader.finish().unwrap().next_file_name.as_deref(), Some("n"));
}

fn agrees_with_whole_pages<R: Paged<Item: PartialEq>>() {
    for &version in ApiVersion::ALL {
        let pages = (strategies::response_json(R::OPERATION, version), 1..2000_usize);
        let check = |(page, piece_bytes): (serde_json::Value, usize)| {
            let body = format!("{page:#}").into_bytes();
            let whole = R::Response::from_json(&body, version).unwrap();
            let (entries, rest) = read::<R>(&body, version, piece_bytes);
            assert_eq!(Vec::from_iter(entries.into_iter().map(Result::unwrap)), R::items(&whole));
            let mut expected = serde_json::to_value(whole).unwrap();
            expected[R::OPERATION.model().paging.as_ref().unwrap().items] = json!([]);
            assert_eq!(serde_json::to_value(rest.unwrap()).unwrap(), expected);
            Ok(())
        };
        runner(16).run(&pages, check).unwrap();
    }
}

#[test]
fn every_listing_reads_as_it_does_whole() {
    agrees_with_whole_pages::<list_file_names::Request>();
    agrees_with_whole_pages::<list_file_versions::Request>();
    agrees_with_whole_pages::<list_unfinished_large_files::Request>();
    agrees_with_whole_pages::<list_parts::Request>();
    agrees_with_whole_pages::<list_keys::Request>();
}

#[test]
fn a_cursor_that_comes_again_ends_the_listing() {
    let follow = |cursors: &[(&str, &str)]| {
        let first = list_file_versions::Request::new("b".into())
            .with_start_file_name("a")
            .with_start_file_id("1");
        let mut pages = Pages::new(first);
        let page = || list_file_versions::Response::new(Vec::new());
        let answers = cursors
            .iter()
            .map(|(name, id)| page().with_next_file_name(*name).with_next_file_id(*id));
        let repeat = answers.chain([page()]).position(|page| pages.advance(&page).is_err());
        assert_eq!(pages.request(), None);
        repeat
    };
    assert_eq!(follow(&[("a", "2"), ("a", "3"), ("b", "3")]), None);
    assert_eq!(follow(&[("a", "1")]), Some(0));
    assert_eq!(follow(&[("b", "2"), ("", "3")]), Some(1));
    assert_eq!(follow(&[("b", "2"), ("c", "3"), ("d", "4"), ("b", "2")]), Some(3));
}
