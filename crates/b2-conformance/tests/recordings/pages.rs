//! The samples and error tables of Backblaze's reference pages.

use std::fs;

use b2_protocol::operations::{
    cancel_large_file, list_file_names, list_file_versions, list_unfinished_large_files,
};
use b2_protocol::prelude::*;
use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiVersion, ErrorCode, Operation};
use regex_lite::Regex;
use serde_json::{Map, Value as Json};

use crate::decoding::assert_keeps_values;
use crate::recording;

fn page(operation: Operation) -> String {
    let path = recording::folder().join(format!("../b2-docs/{operation}.txt"));
    fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The groups of each match.
fn captures<const GROUPS: usize>(pattern: &str, text: &str) -> Vec<[String; GROUPS]> {
    let pattern = Regex::new(pattern).unwrap();
    pattern.captures_iter(text).map(|found| found.extract().1.map(str::to_owned)).collect()
}

fn assert_sound<R: JsonRequest<Response: JsonResponse>>(page: &str, request: &str, response: &str) {
    let [number] = &captures(r"/b2api/v(\d)/", page)[0];
    let version = ApiVersion::from_number(number.parse().unwrap()).unwrap();
    let request = http::Request::post("/").body(request).unwrap();
    let response = http::Response::builder()
        .header("content-type", "application/json")
        .body(response)
        .unwrap();

    let violations = validate::exchange(&Context::new(R::OPERATION, version), &request, &response);
    assert!(violations.is_empty(), "{violations:?}");
    let again = R::from_http(&request, version).unwrap().to_json(version).unwrap();
    assert_keeps_values(request.body(), &again);
    let again = R::Response::from_http(&response, version).unwrap().to_json(version).unwrap();
    assert_keeps_values(response.body(), &again);
}

/// The request is curl's, and each language's sample has an output.
fn assert_samples_sound<R: JsonRequest<Response: JsonResponse>>() {
    let page = page(R::OPERATION);
    let [request] = &captures(r"-d .*?'(\{.*?\})", &page)[0];
    let outputs: Vec<_> = page.split("\nOutput\n").skip(1).collect();
    assert!(!outputs.is_empty());
    for output in outputs {
        let response: Json =
            serde_json::Deserializer::from_str(output).into_iter().next().unwrap().unwrap();
        assert_sound::<R>(&page, request, &response.to_string());
    }
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn the_samples_of_the_listings_decode_and_break_no_rule() {
    assert_samples_sound::<list_file_names::Request>();
    assert_samples_sound::<list_file_versions::Request>();
    assert_samples_sound::<list_unfinished_large_files::Request>();
}

/// This page gives an example for each field, and the page of `b2_start_large_file` gives none.
#[test]
#[ignore = "needs B2_RECORDINGS"]
fn the_sample_of_cancelling_decodes_and_breaks_no_rule() {
    let page = page(Operation::CancelLargeFile);
    let fields = captures(r"(\w+)\s+string\n\s+.+\s+Example(.+)", &page);
    let (response, error): (Map<_, _>, Map<_, _>) = fields
        .into_iter()
        .map(|[name, value]| (name, Json::from(value)))
        .partition(|(name, _)| !["code", "message"].contains(&name.as_str()));
    let request = serde_json::json!({"fileId": response["fileId"]}).to_string();
    assert_sound::<cancel_large_file::Request>(&page, &request, &Json::from(response).to_string());
    assert_eq!(ErrorCode::from(error["code"].as_str().unwrap()).statuses(), [400]);
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn every_error_row_is_in_the_spec() {
    for (operation, count) in [
        (Operation::CancelLargeFile, 5),
        (Operation::ListFileNames, 11),
        (Operation::ListFileVersions, 20),
        (Operation::ListUnfinishedLargeFiles, 7),
        (Operation::StartLargeFile, 8),
    ] {
        let rows =
            captures(r"(?m)^ *([45]\d\d)[\s|]*([a-z]+_[a-z_]+|unauthorized)", &page(operation));
        assert_eq!(rows.len(), count, "{operation}");
        for [status, code] in rows {
            let code = ErrorCode::from(code.as_str());
            assert!(code.statuses().contains(&status.parse().unwrap()), "{status} {code}");
            // The spec records that row as a mistake of the pages.
            let is_misplaced = code == ErrorCode::CannotDeleteNonEmptyBucket;
            assert_eq!(
                operation.error_codes().contains(&code),
                !is_misplaced,
                "{operation} {code}"
            );
        }
    }
}
