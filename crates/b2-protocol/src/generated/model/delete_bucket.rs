// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_bucket.yaml`.

use super::bucket::BUCKET;
use super::common::{ACCOUNT_ID, BUCKET_ID};
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_DELETE_BUCKET: OperationModel = OperationModel {
    doc: "Deletes an empty bucket.",
    page: "https://www.backblaze.com/apidocs/b2-delete-bucket",
    path: None,
    history: &[],
    request: &DELETE_BUCKET_REQUEST,
    response: &BUCKET,
    response_rule: rules::DELETE_BUCKET_RESPONSE,
    capability_rule: Some(rules::DELETE_BUCKET_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static DELETE_BUCKET_REQUEST: Object = Object {
    name: "DeleteBucketRequest",
    doc: "The parameters of `b2_delete_bucket`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The caller's account."),
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket to delete."),
    ],
    ..Object::PLAIN
};
