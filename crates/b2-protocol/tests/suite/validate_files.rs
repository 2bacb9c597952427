//! The file object, by action, version and date.

use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiVersion, Date, Operation};
use serde_json::{Value, json};

use crate::support::{
    NOTHING, SHA1, bytes, file, folder, in_response, latest, page, with, without,
};

const SINCE_2021: &[&str] = &["fileRetention", "legalHold", "serverSideEncryption"];

fn listed(entry: Value) -> Vec<String> {
    let found = in_response(&latest(Operation::ListFileVersions), &page(&[entry]));
    found.iter().map(|it| it.replace("/files/0/", "")).collect()
}

fn marker() -> Value {
    let changes = json!({"action": "hide", "contentLength": 0, "contentSha1": null, "contentType": "application/x-bz-hide-marker"});
    without(with(file("a"), changes), SINCE_2021)
}

#[test]
fn growth_is_no_fault() {
    assert_eq!(listed(with(file("a"), json!({"action": "archive", "colour": "red"}))), NOTHING);
}

#[test]
fn a_missing_or_retyped_field_is_found_once() {
    for name in file("a").as_object().unwrap().keys() {
        let expected = [format!("file.fields at {name}")];
        assert_eq!(listed(with(file("a"), json!({name: true}))), expected);
        assert_eq!(
            listed(without(file("a"), &[name])),
            if name == "contentMd5" { &[][..] } else { &expected }
        );
    }
}

#[test]
fn each_action_has_its_own_values() {
    let started =
        with(file("a"), json!({"action": "start", "contentLength": 0, "contentSha1": "none"}));
    for entry in [file("a"), folder("a/"), marker(), started.clone()] {
        assert_eq!(listed(entry), NOTHING);
    }
    assert_eq!(listed(with(folder("a/"), json!({"fileId": "1"}))), ["file.folder at fileId"]);
    assert_eq!(listed(with(started, json!({"contentLength": 9}))), ["file.start at contentLength"]);
    assert_eq!(listed(with(marker(), json!({"contentSha1": SHA1}))), ["file.hide at contentSha1"]);
    assert_eq!(listed(with(file("a"), json!({"fileId": null}))), ["file.fields at fileId"]);
    assert_eq!(listed(with(file("a"), json!({"action": "copy"}))), ["file.copy-listed at action"]);
    assert_eq!(
        in_response(&latest(Operation::CopyFile), &file("a")),
        ["copy-file.action at /action"]
    );
    assert_eq!(
        in_response(&latest(Operation::ListFileNames), &page(&[marker()])),
        ["list-file-names.hidden at /files/0/action"]
    );
}

#[test]
fn values_have_their_forms() {
    assert_eq!(
        listed(with(file("a"), json!({"contentSha1": format!("unverified:{SHA1}")}))),
        NOTHING
    );
    assert_eq!(
        listed(with(file("a"), json!({"contentSha1": SHA1.to_uppercase()}))),
        ["checksum.lower-case at contentSha1"]
    );
    assert_eq!(
        listed(with(file("a"), json!({"contentSha1": SHA1[1..]}))),
        ["checksum.form at contentSha1"]
    );
    assert_eq!(
        listed(with(file("a"), json!({"contentType": "b2/x-auto"}))),
        ["content-type.resolved at contentType"]
    );
    assert_eq!(
        listed(with(file("a"), json!({"contentLength": -1}))),
        ["file.fields at contentLength"]
    );
    let leaked = json!({"legalHold": {"isClientAuthorizedToRead": false, "value": "on"}});
    assert_eq!(listed(with(file("a"), leaked)), ["key.withheld-value at legalHold/value"]);
}

#[test]
fn v1_has_size_and_little_else() {
    let judged = |entry| {
        in_response(&Context::new(Operation::ListFileNames, ApiVersion::V1), &page(&[entry]))
    };
    assert_eq!(
        judged(
            json!({"action": "upload", "fileId": "1", "fileName": "a", "size": 5, "uploadTimestamp": 1})
        ),
        NOTHING
    );
    assert_eq!(judged(json!({"action": "folder", "fileName": "a/"})), NOTHING);
    assert_eq!(judged(file("a")), ["file.size at /files/0/size"]);
    assert_eq!(judged(with(file("a"), json!({"size": 6}))), ["file.size at /files/0/size"]);
}

#[test]
fn a_field_is_required_only_from_its_date() {
    let on = |year| {
        in_response(
            &Context::new(Operation::GetFileInfo, ApiVersion::V2).date(Date::new(year, 1, 1)),
            &without(file("a"), SINCE_2021),
        )
    };
    assert_eq!(on(2020), NOTHING);
    assert_eq!(on(2022).len(), SINCE_2021.len());
}

#[test]
fn violations_read_well() {
    let entries = [
        with(folder("b/"), json!({"fileId": "1"})),
        with(file("a\n"), json!({"contentLength": "5"})),
    ];
    let violations =
        validate::response_json(&latest(Operation::ListFileNames), &bytes(&page(&entries)));
    insta::assert_snapshot!(violations.iter().map(|it| format!("{it}\n")).collect::<String>());
}

#[test]
fn a_finished_file_has_no_digest() {
    let judged =
        |changes| in_response(&latest(Operation::FinishLargeFile), &with(file("a"), changes));
    assert_eq!(judged(json!({"contentSha1": "none", "contentMd5": null})), NOTHING);
    assert_eq!(
        judged(json!({"contentMd5": null})),
        ["finish-large-file.no-digest at /contentSha1"]
    );
}

#[test]
fn the_details_of_a_stored_file_have_its_length_on_v1_too() {
    let context = Context::new(Operation::GetFileInfo, ApiVersion::V1);
    assert_eq!(
        in_response(&context, &without(file("a"), &["contentLength"])),
        ["file.fields at /contentLength"]
    );
}
