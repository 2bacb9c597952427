//! The `JsonSchema` of the Rust types.

use b2_protocol::operations::{list_file_versions, start_large_file};
use b2_protocol::types::{Encryption, FileName};
use proptest::prelude::*;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde_json::json;

use crate::exported::compile;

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
