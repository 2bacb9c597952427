// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_bucket.yaml`.

use super::bucket::{
    BUCKET, BUCKET_INFO, CORS_RULES, DEFAULT_ENCRYPTION, LIFECYCLE_RULES,
    REPLICATION_CONFIGURATION, SETTABLE_BUCKET_TYPE,
};
use super::common::{ACCOUNT_ID, BUCKET_ID};
use super::protection::DEFAULT_RETENTION;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_UPDATE_BUCKET: OperationModel = OperationModel {
    doc: "Changes a bucket's settings. Each one that is given is replaced whole, and the others stay.",
    page: "https://www.backblaze.com/apidocs/b2-update-bucket",
    path: None,
    history: &[],
    request: &UPDATE_BUCKET_REQUEST,
    response: &BUCKET,
    response_rule: rules::UPDATE_BUCKET_RESPONSE,
    capability_rule: Some(rules::UPDATE_BUCKET_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static UPDATE_BUCKET_REQUEST: Object = Object {
    name: "UpdateBucketRequest",
    doc: "The parameters of `b2_update_bucket`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID))
            .doc("The caller's account.")
            .missing(rules::UPDATE_BUCKET_ACCOUNT_ID),
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket to change."),
        Field::new("bucketType", Type::Named(&SETTABLE_BUCKET_TYPE))
            .doc("Who can download from it.")
            .nullable(),
        Field::new("bucketInfo", Type::Named(&BUCKET_INFO))
            .doc("Names and values to store with it.")
            .nullable(),
        Field::new("corsRules", Type::Named(&CORS_RULES))
            .doc("Which web pages may call it.")
            .nullable(),
        Field::new("lifecycleRules", Type::Named(&LIFECYCLE_RULES))
            .doc("When its files are hidden and deleted.")
            .nullable(),
        Field::new("fileLockEnabled", Type::Bool)
            .doc("Turns Object Lock on for good. It needs `writeBucketRetentions`.")
            .nullable()
            .needs("writeBucketRetentions"),
        Field::new("defaultRetention", Type::Object(&DEFAULT_RETENTION))
            .doc("The retention of new files. It needs `writeBucketRetentions`.")
            .nullable()
            .needs("writeBucketRetentions"),
        Field::new("defaultServerSideEncryption", Type::Named(&DEFAULT_ENCRYPTION))
            .doc("The encryption of new files. It needs `writeBucketEncryption`.")
            .nullable()
            .needs("writeBucketEncryption"),
        Field::new("replicationConfiguration", Type::Object(&REPLICATION_CONFIGURATION))
            .doc("Its roles in replication. It needs `writeBucketReplications`.")
            .nullable()
            .needs("writeBucketReplications"),
        Field::new("ifRevisionIs", Type::INT64)
            .doc("Makes the change only if the bucket is at this revision.")
            .nullable(),
    ],
    ..Object::PLAIN
};
