//! Whatever the quick way gives is what `serde_json` gives.

use std::marker::PhantomData;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::Value;

use super::{Plan, SAME};
use crate::model::reshape;
use crate::operations::{
    create_bucket, list_file_versions, list_keys, list_unfinished_large_files,
};
use crate::types::File;
use crate::{ApiVersion, JsonResponse, Operation, strategies, wire};

/// Pieces that are JSON, or nearly.
const PIECES: &str =
    r#"[\[\]{},:" \n\t\x00\x1f\\é]|null|true|fals|0|-|\.5|e1|[0-9]{18,21}|\\u00|\\ud800"#;

fn read(text: &str) -> Option<Value> {
    super::read(text, &SAME, PhantomData)
}

fn write(value: &impl serde::Serialize) -> Option<Vec<u8>> {
    super::write(value, &SAME)
}

#[test]
fn leaves_the_unusual_alone() {
    let numbers = ["01", "-1", "1.0", "1e3", "18446744073709551616"];
    let lists = ["[1,]", "[,1]", "[1 2]", "[1}", &"[".repeat(100_000)];
    let others = ["", "{\"a\":1,}", "{1:1}", "\"\n\"", "\"a", "{} x", "{}\0", "nul"];
    for text in [&numbers[..], &lists, &others].concat() {
        assert_eq!(read(text), None, "{text:?}");
    }
    assert_eq!(write(&1.5), None);
    assert_eq!(write(&std::collections::BTreeMap::from([(1_u32, 1_u32)])), None);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn reads_as_serde_json_does(
        page in strategies::response_json(Operation::ListFileVersions, ApiVersion::V4),
        edits in prop::collection::vec((any::<Index>(), 0..3_usize, PIECES), 50),
    ) {
        for text in [format!("{page}"), format!("{page:#}")] {
            prop_assert_eq!(read(&text), Some(page.clone()));
            let typed: list_file_versions::Response = serde_json::from_str(&text).unwrap();
            prop_assert_eq!(super::read(&text, &SAME, PhantomData), Some(typed));
            for (place, cut, piece) in &edits {
                let start = text.floor_char_boundary(place.index(text.len()));
                let end = text.floor_char_boundary(start + cut);
                let edited = [&text[..start], piece, &text[end..]].concat();
                if let Some(value) = read(&edited) {
                    prop_assert_eq!(serde_json::from_str(&edited).ok(), Some(value));
                }
            }
        }
    }

    #[test]
    fn writes_as_serde_json_does(
        page: list_file_versions::Response,
        bucket: create_bucket::Request,
        text in r"(?s).{0,40}",
    ) {
        prop_assert_eq!(write(&page), serde_json::to_vec(&page).ok());
        prop_assert_eq!(write(&bucket), serde_json::to_vec(&bucket).ok());
        prop_assert_eq!(write(&text), serde_json::to_vec(&text).ok());
    }
}

/// The plan of each version gives what reshaping a `Value` gives, with fields null or left out too.
/// A page with all its fields is never left to the slow way.
fn follows_the_plan<R: JsonResponse + PartialEq>() {
    let shape = R::OPERATION.model().response;
    for &version in ApiVersion::ALL {
        let plan = Plan::of(shape, version).unwrap();
        let quickly = |page: &Value| super::read(&page.to_string(), &plan, PhantomData::<R>);
        let slowly = |page: &Value| wire::from_value::<R>(page.clone(), shape, version).ok();
        let check = |page: Value| {
            let typed = quickly(&page).unwrap();
            assert_eq!(Some(&typed), slowly(&page).as_ref());
            let written: Value =
                serde_json::from_slice(&super::write(&typed, &plan).unwrap()).unwrap();
            assert_eq!(written, reshape::to_value(&typed, shape, version).unwrap());

            let list = R::OPERATION.model().paging.as_ref().unwrap().items;
            let entry = page[list][0].as_object().into_iter().flatten();
            for (name, is_null) in entry.flat_map(|(name, _)| [(name, true), (name, false)]) {
                let mut page = page.clone();
                page[list][0][name] = Value::Null;
                page[list][0].as_object_mut().unwrap().retain(|key, _| is_null || key != name);
                if let Some(typed) = quickly(&page) {
                    assert_eq!(Some(typed), slowly(&page), "{name} on {version}");
                } else if version == ApiVersion::V1 {
                    assert_eq!(slowly(&page), None, "{name}");
                }
            }
            Ok(())
        };
        let config = ProptestConfig {
            cases: 12,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        };
        TestRunner::new(config)
            .run(&strategies::response_json(R::OPERATION, version), check)
            .unwrap();
    }
}

#[test]
fn listings_follow_the_plan_of_their_version() {
    follows_the_plan::<list_file_versions::Response>();
    follows_the_plan::<list_unfinished_large_files::Response>();
    follows_the_plan::<list_keys::Response>();
}

/// B2 sorts keys, as a `Value` does. Any field can be null or left out.
#[test]
fn a_file_in_order_reads_as_in_any_order() {
    let shape = &crate::model::LISTED_FILE;
    let file = serde_json::json!({
        "accountId": "a", "action": "upload", "bucketId": "b", "contentLength": 5, "contentMd5": null,
        "contentSha1": "none", "contentType": "a/b", "fileId": "1", "fileInfo": {"k": "v"}, "fileName": "é\"",
        "fileRetention": {"isClientAuthorizedToRead": true, "value": {"mode": null, "retainUntilTimestamp": 1}},
        "legalHold": {"isClientAuthorizedToRead": true, "new": [], "value": "on"},
        "serverSideEncryption": {"algorithm": "AES256", "mode": "SSE-B2"}, "size": 5, "uploadTimestamp": 7,
    });
    for &version in ApiVersion::ALL {
        let plan = Plan::of(shape, version).unwrap();
        let in_order =
            |text: &str| super::read_entry::<File, true>(&mut &*format!("{text} ]"), &plan);
        let slowly = |file: &Value| {
            wire::from_json::<File>(file.to_string().as_bytes(), shape, version).ok()
        };
        assert_eq!(
            [in_order(&format!("{file}")), in_order(&format!("{file:#}"))],
            [slowly(&file), slowly(&file)]
        );
        assert!(slowly(&file).is_some());
        for (name, is_null) in
            file.as_object().unwrap().keys().flat_map(|it| [(it, true), (it, false)])
        {
            let mut file = file.clone();
            file[name] = Value::Null;
            file.as_object_mut().unwrap().retain(|key, _| is_null || key != name);
            let has_stand_in =
                version == ApiVersion::V1 && ["action", "contentLength"].contains(&&**name);
            assert_eq!(
                in_order(&format!("{file:#}")),
                slowly(&file).filter(|_| !has_stand_in),
                "{name}"
            );
        }
        for odd in [
            r#""fileId":"1","fileId":"2","fileName":"a""#,
            r#""fileName":"a","fileId":"1""#,
            r#""fileName":"a","#,
        ] {
            assert_eq!(
                in_order(&format!(r#"{{"action":"upload","contentLength":1,{odd}}}"#)),
                None
            );
        }
    }
}

#[test]
fn a_number_of_any_length_ends_at_any_other_byte() {
    let digits = "9876543210987654321";
    for number in (1..=digits.len()).map(|length| &digits[..length]) {
        assert_eq!(read(&format!("[{number},11111111]")).unwrap()[0].to_string(), number);
        for other in ["/", ":", "?", "é"] {
            assert_eq!(read(&format!("{number}{other}11111111")), None);
        }
    }
}
