//! What a bad request weighs depends on its answer.

use b2_conformance::TrafficCheck;
use b2_protocol::Profile;
use serde_json::json;

use crate::support::*;

fn too_many() -> Entry {
    page(json!({"bucketId": "bucket", "maxFileCount": 25_000}), &[])
}

#[test]
fn a_refused_one_warns_and_fails_only_a_strict_check() {
    let check = too_many().refused(400, "out_of_range").check();
    assert_eq!(found(&check), ["should request list-file-names.max-count"]);
    assert!(check.conforms());
    assert!(!check.strict(true).conforms());
}

#[test]
fn an_accepted_one_fails() {
    let check = too_many().check();
    assert_eq!(found(&check), ["must request list-file-names.max-count"]);
    assert!(check.findings()[0].message.contains("accepted it, where B2 answers 400 out_of_range"));
}

#[test]
fn one_that_got_no_verdict_fails() {
    for entry in
        [too_many().refused(503, "service_unavailable"), too_many().with("/response/status", 0)]
    {
        assert_eq!(entry.found(), ["must request list-file-names.max-count"]);
    }
}

#[test]
fn a_refusal_is_judged_too() {
    assert_eq!(
        too_many().answer(400, json!({"status": 400, "message": ""})).found(),
        ["should request list-file-names.max-count", "must response error.body"]
    );
}

#[test]
fn the_headers_of_an_upload_are_judged() {
    let entry = upload("https://pod.example/b2api/v4/b2_upload_file/x").header(
        "request",
        "X-Bz-File-Name",
        "a b",
    );
    assert_eq!(entry.found(), ["must request encoding.unsafe-character"]);
}

#[test]
fn a_misspelt_operation_warns() {
    let entry = Entry::call("v4/b2_list_files", json!({}), json!({})).refused(404, "not_found");
    assert_eq!(entry.found(), ["should request wire.unknown-path"]);
}

#[test]
fn the_profile_chooses_the_rules() {
    let request = json!({"fileId": "file", "fileName": "a//b"});
    let har = har(&[Entry::call("v2/b2_delete_file_version", request.clone(), request)]);
    let found = |profile| {
        let mut check = TrafficCheck::new(profile);
        check.add_text("test.har", &har).unwrap();
        found(&check)
    };
    assert_eq!(found(Profile::Current), NOTHING);
    assert_eq!(found(Profile::Legacy), ["must request file-name.legacy-slashes"]);
}
