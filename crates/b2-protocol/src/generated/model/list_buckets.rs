// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_buckets.yaml`.

use super::bucket::{BUCKET, BUCKET_TYPE};
use super::common::{ACCOUNT_ID, BUCKET_ID};
use crate::model::{Bounds, Check, Field, Object, OperationModel, Sides, Test, Type};
use crate::rules;

pub static B2_LIST_BUCKETS: OperationModel = OperationModel {
    doc: "Lists the account's buckets, all in one response.",
    page: "https://www.backblaze.com/apidocs/b2-list-buckets",
    path: None,
    history: &[],
    request: &LIST_BUCKETS_REQUEST,
    response: &LIST_BUCKETS_RESPONSE,
    response_rule: rules::LIST_BUCKETS_RESPONSE,
    capability_rule: Some(rules::LIST_BUCKETS_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static LIST_BUCKETS_REQUEST: Object = Object {
    name: "ListBucketsRequest",
    doc: "The parameters of `b2_list_buckets`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The caller's account."),
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("Lists only this bucket.").nullable(),
        Field::new("bucketName", Type::Text).doc("Lists only the bucket of this name.").nullable(),
        Field::new("bucketTypes", Type::List(&Type::Enum(&BUCKET_TYPE)))
            .doc("Lists only buckets of these types. `all`, alone, means every type.")
            .nullable()
            .default("[\"allPublic\",\"allPrivate\",\"snapshot\"]")
            .checks(&[
                Check::new(
                    rules::LIST_BUCKETS_BAD_TYPES,
                    Sides::Request,
                    Test::Items(Bounds { min: 1, max: u64::MAX }),
                ),
                Check::new(rules::LIST_BUCKETS_BAD_TYPES, Sides::Request, Test::Alone("all")),
            ]),
    ],
    ..Object::PLAIN
};

pub static LIST_BUCKETS_RESPONSE: Object = Object {
    name: "ListBucketsResponse",
    doc: "The answer to `b2_list_buckets`.",
    fields: &[Field::new("buckets", Type::List(&Type::Object(&BUCKET)))
        .doc("The buckets, in order of name.")],
    ..Object::PLAIN
};
