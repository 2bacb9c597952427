// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_create_bucket.yaml`.

use super::bucket::{
    BUCKET, BUCKET_INFO, BUCKET_NAME, CORS_RULES, DEFAULT_ENCRYPTION, LIFECYCLE_RULES,
    REPLICATION_CONFIGURATION, SETTABLE_BUCKET_TYPE,
};
use super::common::ACCOUNT_ID;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_CREATE_BUCKET: OperationModel = OperationModel {
    doc: "Makes a bucket.",
    page: "https://www.backblaze.com/apidocs/b2-create-bucket",
    path: None,
    history: &[],
    request: &CREATE_BUCKET_REQUEST,
    response: &BUCKET,
    response_rule: rules::CREATE_BUCKET_RESPONSE,
    capability_rule: Some(rules::CREATE_BUCKET_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static CREATE_BUCKET_REQUEST: Object = Object {
    name: "CreateBucketRequest",
    doc: "The parameters of `b2_create_bucket`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The caller's account."),
        Field::new("bucketName", Type::Named(&BUCKET_NAME)).doc("A name that no bucket has."),
        Field::new("bucketType", Type::Named(&SETTABLE_BUCKET_TYPE))
            .doc("Who can download from it."),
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
            .doc("Whether its versions can be locked. True needs `writeBucketRetentions`.")
            .nullable()
            .default("false")
            .needs("writeBucketRetentions"),
        Field::new("defaultServerSideEncryption", Type::Named(&DEFAULT_ENCRYPTION))
            .doc("The encryption of new files. It needs `writeBucketEncryption`.")
            .nullable()
            .needs("writeBucketEncryption"),
        Field::new("replicationConfiguration", Type::Object(&REPLICATION_CONFIGURATION))
            .doc("Its roles in replication. It needs `writeBucketReplications`.")
            .nullable()
            .needs("writeBucketReplications"),
    ],
    ..Object::PLAIN
};
