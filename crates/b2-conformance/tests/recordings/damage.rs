//! A check that passes real traffic is worth something only if it fails the same traffic damaged.

use std::collections::BTreeSet;

use b2_conformance::TrafficCheck;
use serde_json::{Value as Json, json};

use crate::recording::{self, Recording, pointers};

/// No page has these. The first is B2's own; an owner wrote the second into a recording.
const UNKNOWN_FIELDS: [&str; 2] = ["b2Checksum", "nextApplicationId"];
/// The keys of these are the user's.
const MAPS: [&str; 2] = ["fileInfo", "bucketInfo"];

/// What Backblaze's pages call optional or do not have, by the end of `VERSION/OPERATION/FIELDS`.
const OPTIONAL: &[&str] = &[
    "/contentMd5",
    "_part/serverSideEncryption",
    "/parts/serverSideEncryption",
    "/b2_list_unfinished_large_files/nextFileName",
    "/maxEventsPerBatch",
    "/allowedHeaders",
    "/exposeHeaders",
    "/daysFromStartingToCancelingUnfinishedLargeFiles",
];

impl Recording {
    fn json(&self) -> Option<Json> {
        let is_content =
            self.route().operation.is_download() && self.response().status().is_success();
        serde_json::from_str(self.response().body()).ok().filter(|_| !is_content)
    }

    fn with_json(&self, body: &Json) -> Self {
        let mut damaged = self.clone();
        damaged.entry["response"]["content"] = json!({"text": body.to_string()});
        damaged
    }

    fn check(&self) -> TrafficCheck {
        let mut check = TrafficCheck::default();
        check.add_text(&self.name, &json!({"log": {"entries": [self.entry]}}).to_string()).unwrap();
        check
    }

    #[track_caller]
    fn assert_breaks(&self, rule_end: &str) {
        let check = self.check();
        let is_named = check.findings().iter().any(|it| it.rule.id().ends_with(rule_end));
        assert!(is_named && !check.conforms(), "{}: {check}", self.name);
    }
}

fn bodies() -> impl Iterator<Item = (Recording, Json)> {
    recording::all().into_iter().filter_map(|it| it.json().map(|json| (it, json)))
}

fn known_pointers(body: &Json) -> impl Iterator<Item = String> {
    pointers(body).into_iter().filter(|it| !UNKNOWN_FIELDS.iter().any(|field| it.ends_with(field)))
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_retyped_value_fails() {
    let mut count = 0;
    for (recording, body) in bodies() {
        for pointer in known_pointers(&body) {
            let mut damaged = body.clone();
            let value = damaged.pointer_mut(&pointer).unwrap();
            *value = match &*value {
                Json::Null => json!(0.5),
                Json::Bool(_) | Json::Number(_) => value.to_string().into(),
                Json::String(_) => json!(7),
                Json::Array(_) => json!({}),
                Json::Object(_) => json!([]),
            };
            let check = recording.with_json(&damaged).check();
            let is_placed =
                check.findings().iter().any(|it| it.message.starts_with(&format!("{pointer}:")));
            assert!(is_placed && !check.conforms(), "{} {pointer}: {check}", recording.name);
            count += 1;
        }
    }
    println!("{count} retyped values fail");
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_dropped_field_is_found_unless_it_is_optional() {
    let (mut missed, mut failed, mut warned, mut passed) = (BTreeSet::new(), 0, 0, 0);
    for (recording, body) in bodies() {
        for pointer in known_pointers(&body) {
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            let mut damaged = body.clone();
            let Some(object) = damaged.pointer_mut(parent).unwrap().as_object_mut() else {
                continue;
            };
            if MAPS.iter().any(|map| parent.ends_with(map)) {
                continue;
            }
            object.remove(key);
            let check = recording.with_json(&damaged).check();
            if !check.conforms() {
                failed += 1;
            } else if !check.findings().is_empty() {
                warned += 1;
            } else {
                passed += 1;
                let route = recording.route();
                let fields = pointer.split('/').filter(|it| it.parse::<usize>().is_err());
                missed.insert(format!(
                    "{}/{}{}",
                    route.version,
                    route.operation,
                    fields.collect::<Vec<_>>().join("/")
                ));
            }
        }
    }
    println!("of the dropped fields, {failed} fail, {warned} warn and {passed} pass");
    missed.retain(|place| !OPTIONAL.iter().any(|end| place.ends_with(end)));
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_reversed_page_fails_and_so_does_one_that_is_too_long() {
    let (mut reversed, mut too_long) = (0, 0);
    for (recording, body) in bodies() {
        for (list, size) in [("files", "maxFileCount"), ("parts", "maxPartCount")] {
            let Some(entries) = body[list].as_array().filter(|it| it.len() > 1) else { continue };
            let mut damaged = body.clone();
            damaged[list] = entries.iter().rev().cloned().collect();
            let is_one_name = entries.iter().all(|it| it["fileName"] == entries[0]["fileName"]);
            let is_versions = recording.route().operation.name().ends_with("versions");
            recording.with_json(&damaged).assert_breaks(if is_one_name && is_versions {
                ".newest-first"
            } else {
                ".order"
            });
            reversed += 1;

            let Ok(mut request) = serde_json::from_str::<Json>(recording.request().body()) else {
                continue;
            };
            request[size] = (entries.len() - 1).into();
            let mut damaged = recording.clone();
            damaged.entry["request"]["postData"]["text"] = request.to_string().into();
            damaged.assert_breaks(".page-size");
            too_long += 1;
        }
    }
    println!("{reversed} reversed pages fail, and {too_long} that are too long");
    assert!(reversed > 0 && too_long > 0);
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_error_with_another_status_fails() {
    let errors: Vec<_> =
        bodies().filter(|(it, body)| body["code"].is_string() && !it.is_body_only()).collect();
    assert!(!errors.is_empty());
    for (recording, mut body) in errors {
        body["status"] = 418.into();
        recording.with_json(&body).assert_breaks("error.status");
    }
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_download_without_one_of_its_headers_fails() {
    let downloads: Vec<_> = recording::all()
        .into_iter()
        .filter(|it| it.response().headers().contains_key("x-bz-file-id"))
        .collect();
    assert!(!downloads.is_empty());
    for recording in downloads {
        for name in [
            "x-bz-file-id",
            "x-bz-file-name",
            "x-bz-content-sha1",
            "content-type",
            "content-length",
        ] {
            let mut damaged = recording.clone();
            let headers = damaged.entry["response"]["headers"].as_array_mut().unwrap();
            headers.retain(|header| !header["name"].as_str().unwrap().eq_ignore_ascii_case(name));
            damaged.assert_breaks("download.headers");
        }
    }
}
