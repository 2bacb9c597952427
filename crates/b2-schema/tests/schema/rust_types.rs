//! The `JsonSchema` of the Rust types.

use b2_protocol::operations::{list_file_versions, start_large_file};
use b2_protocol::types::{Encryption, EventNotification, FileName};
use proptest::prelude::*;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde_json::json;

use crate::exported::{compile, file};

fn fits_its_schema<T: JsonSchema + Serialize + Arbitrary>() {
    let validator = compile(schema_for!(T).as_value());
    proptest!(|(value: T)| validator.validate(&json!(value)).unwrap());
    assert!(!validator.is_valid(&json!({})));
}

#[test]
fn values_fit_the_schemas_of_their_types() {
    fits_its_schema::<start_large_file::Request>();
    fits_its_schema::<list_file_versions::Response>();
    fits_its_schema::<FileName>();
    fits_its_schema::<EventNotification>();
}

#[test]
fn a_type_of_both_sides_takes_the_values_of_both() {
    let validator = compile(schema_for!(Encryption).as_value());
    assert!(
        validator.is_valid(&json!({ "mode": "SSE-C", "algorithm": "AES256", "customerKey": "k" }))
    );
    assert!(validator.is_valid(&json!({ "mode": "SSE-C", "algorithm": "AES256" })));
    assert!(!validator.is_valid(&json!({ "mode": 1 })));
}

#[test]
fn the_exported_schema_of_a_notification_takes_a_test_event_and_no_less() {
    let validator = compile(file("v4/event-notification.json"));
    let mut event = json!({
        "accountId": "a", "bucketId": "b", "bucketName": "photos", "eventId": "e", "eventTimestamp": 1,
        "eventType": "b2:TestEvent", "eventVersion": 1, "matchedRuleName": "new-photos", "new": 1,
    });
    assert!(validator.is_valid(&json!({ "events": [event] })));
    event.as_object_mut().unwrap().remove("eventId");
    assert!(!validator.is_valid(&json!({ "events": [event] })));
}
