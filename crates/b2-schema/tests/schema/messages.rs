//! What the schemas say of single messages, and how they are written.

use b2_protocol::model::Example;
use b2_protocol::validate::{self, Context, Side};
use b2_protocol::{ApiVersion, Operation, Rule};
use serde_json::{Value, json};

use crate::damage::pointers;
use crate::exported::{FILES, compile, file};

fn accepts(name: &str, message: &Value) -> bool {
    compile(file(name)).is_valid(message)
}

fn response(operation: Operation, version: ApiVersion) -> Value {
    Example::of(operation).unwrap().message(Side::Response, version).unwrap()
}

#[test]
fn only_a_response_says_that_older_responses_lack_a_field() {
    let says = |name| file(name).to_string().contains("Responses from before");
    assert!(says("v2/b2_create_bucket.response.json") && !says("v2/b2_create_bucket.request.json"));
}

#[test]
fn every_example_breaks_no_rule() {
    for &version in ApiVersion::ALL {
        for &operation in Operation::ALL {
            let context = Context::new(operation, version);
            let json =
                |side| Example::of(operation).unwrap().message(side, version).unwrap().to_string();
            assert_eq!(validate::request_json(&context, json(Side::Request).as_bytes()), []);
            assert_eq!(validate::response_json(&context, json(Side::Response).as_bytes()), []);
        }
    }
}

#[test]
fn each_version_has_a_file_for_each_json_body() {
    for version in ApiVersion::ALL {
        let count = |end| {
            FILES
                .keys()
                .filter(|it| it.starts_with(&format!("{version}/")) && it.ends_with(end))
                .count()
        };
        // Not the log-in, the uploads or the download by name; and not the downloads.
        assert_eq!(
            (count(".request.json"), count(".response.json"), count("/error.json")),
            (27, 29, 1)
        );
    }
}

#[test]
fn a_request_has_its_own_versions_fields_and_no_others() {
    let key = |field: &str, value| json!({ "accountId": "a", "keyName": "k", "capabilities": ["listFiles"], field: value });
    assert!(accepts("v3/b2_create_key.request.json", &key("bucketId", json!("b"))));
    assert!(!accepts("v4/b2_create_key.request.json", &key("bucketId", json!("b"))));
    assert!(accepts("v4/b2_create_key.request.json", &key("bucketIds", json!(["b"]))));
    assert!(!accepts("v3/b2_create_key.request.json", &key("bucketIds", json!(["b"]))));
}

#[test]
fn a_response_is_open_to_new_fields_and_values() {
    let mut page = response(Operation::ListFileNames, ApiVersion::V4);
    page["files"][0]["action"] = "archive".into();
    page["files"][0]["tier"] = 2.into();
    assert!(accepts("v4/b2_list_file_names.response.json", &page));
}

#[test]
fn a_cursor_can_be_null_but_not_absent() {
    assert!(accepts(
        "v2/b2_list_file_names.response.json",
        &json!({ "files": [], "nextFileName": null })
    ));
    assert!(!accepts("v2/b2_list_file_names.response.json", &json!({ "files": [] })));
}

#[test]
fn a_field_added_within_a_version_is_optional_only_there_and_has_its_date() {
    for (version, is_added) in [(ApiVersion::V2, true), (ApiVersion::V4, false)] {
        let name = format!("{version}/b2_upload_file.response.json");
        let mut uploaded = response(Operation::UploadFile, version);
        uploaded.as_object_mut().unwrap().remove("legalHold");
        assert_eq!(accepts(&name, &uploaded), is_added);
        let description = file(&name)["properties"]["legalHold"]["description"].as_str().unwrap();
        assert_eq!(description.contains("2021-05-11"), is_added);
    }
}

#[test]
fn a_length_in_bytes_is_bounded_and_annotated_but_not_narrowed() {
    let name = "v4/b2_hide_file.request.json";
    let hide =
        |file_name: String| accepts(name, &json!({ "bucketId": "b", "fileName": file_name }));
    assert!(hide("a".repeat(1024)) && hide("é".repeat(513)) && !hide("a".repeat(1025)));
    let comment = file(name)["properties"]["fileName"]["$comment"].as_str().unwrap();
    assert!(comment.ends_with("unchecked: file-name.length"), "{comment}");
}

#[test]
fn every_annotation_names_an_exported_rule() {
    let exported: Vec<_> =
        file("rules.json")["rules"].as_array().unwrap().iter().map(|it| &it["id"]).collect();
    assert_eq!(exported.len(), Rule::all().len());
    let document = file("v4/openapi.json");
    let comments = pointers(document).into_iter().filter(|pointer| pointer.ends_with("/$comment"));
    let comments: Vec<_> =
        comments.map(|at| document.pointer(&at).unwrap().as_str().unwrap()).collect();
    assert!(!comments.is_empty());
    for list in comments.iter().flat_map(|comment| comment.split("; ")) {
        let (_, ids) = list.split_once(": ").unwrap();
        ids.split(", ").for_each(|id| assert!(exported.contains(&&id.into()), "{id}"));
    }
}
