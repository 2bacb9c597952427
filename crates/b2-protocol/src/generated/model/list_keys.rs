// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_keys.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, limits, rules};

pub static B2_LIST_KEYS: OperationModel = OperationModel {
    name: "b2_list_keys",
    doc: "Lists the account's application keys, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-keys",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListKeys),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 gives `bucketIds` in place of `bucketId`."),
    ],
    request: &crate::model::LIST_KEYS_REQUEST,
    response: &crate::model::LIST_KEYS_RESPONSE,
    response_rule: rules::LIST_KEYS_RESPONSE,
    echo: &[],
    paging: Some(Paging {
        items: "keys",
        size: "maxKeyCount",
        zero_is_default: true,
        cursors: &[("startApplicationKeyId", "nextApplicationKeyId")],
        billed_per: Some(limits::ENTRIES_PER_TRANSACTION),
        sorted_by: None,
        prefix: None,
        delimiter: None,
        rules: PagingRules {
            page_size: Some(rules::LIST_KEYS_PAGE_SIZE),
            default_size: Some(rules::LIST_KEYS_DEFAULT_COUNT),
            cursor: Some(rules::LIST_KEYS_COMPLETE),
            ..PagingRules::PLAIN
        },
    }),
};

pub static LIST_KEYS_REQUEST: Object = Object {
    name: "ListKeysRequest",
    doc: "The parameters of `b2_list_keys`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "maxKeyCount",
            doc: "The most keys to return. 0 counts as absent.",
            ty: Type::INT32,
            nullable: true,
            default: Some("100"),
            checks: &[Check {
                rule: rules::LIST_KEYS_MAX_COUNT,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: limits::KEY_PAGE_ENTRIES }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "startApplicationKeyId",
            doc: "The first key to return.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static LIST_KEYS_RESPONSE: Object = Object {
    name: "ListKeysResponse",
    doc: "The answer to `b2_list_keys`.",
    fields: &[
        Field {
            name: "keys",
            doc: "This page's keys.",
            ty: Type::List(&Type::Object(&crate::model::OLD_KEY)),
            ..Field::PLAIN
        },
        Field {
            name: "nextApplicationKeyId",
            doc: "Where the next page starts. Null at the end.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
