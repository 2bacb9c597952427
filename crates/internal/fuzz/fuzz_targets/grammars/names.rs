//! A checked name and the validator find the same first fault.

use b2_protocol::types::{BucketName, FileName, KeyName};
use b2_protocol::validate::{self, Context, Location};
use b2_protocol::{ApiVersion, InvalidValue, Operation, Profile};
use serde_json::json;

type Check = fn(&str, Profile) -> Result<(), InvalidValue>;

const NAMES: [(Check, Operation, &str); 3] = [
    (FileName::check, Operation::HideFile, "fileName"),
    (BucketName::check, Operation::CreateBucket, "bucketName"),
    (KeyName::check, Operation::CreateKey, "keyName"),
];

pub(crate) fn check(text: &str) {
    for (check, operation, field) in NAMES {
        let (body, place) = (json!({field: text}).to_string(), format!("/{field}"));
        for &profile in Profile::ALL {
            let context = Context::new(operation, ApiVersion::LATEST).profile(profile);
            let violations = validate::request_json(&context, body.as_bytes());
            let first =
                violations.iter().find(|it| it.location == Location::Pointer(place.clone()));
            assert_eq!(check(text, profile).err().map(|it| it.rule()), first.map(|it| it.rule));
        }
    }
}
