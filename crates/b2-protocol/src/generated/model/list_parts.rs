// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_parts.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, limits, rules};

pub static B2_LIST_PARTS: OperationModel = OperationModel {
    name: "b2_list_parts",
    doc: "Lists the stored parts of an unfinished large file, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-parts",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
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
    history: &[],
    request: &crate::model::LIST_PARTS_REQUEST,
    response: &crate::model::LIST_PARTS_RESPONSE,
    response_rule: rules::LIST_PARTS_RESPONSE,
    echo: &[],
    paging: Some(Paging {
        items: "parts",
        size: "maxPartCount",
        zero_is_default: false,
        cursors: &[("startPartNumber", "nextPartNumber")],
        billed_per: None,
        sorted_by: Some("partNumber"),
        prefix: None,
        delimiter: None,
        rules: PagingRules {
            page_size: Some(rules::LIST_PARTS_PAGE_SIZE),
            default_size: Some(rules::LIST_PARTS_DEFAULT_COUNT),
            order: Some(rules::LIST_PARTS_ORDER),
            unique: Some(rules::LIST_PARTS_COMPLETE),
            start: Some(rules::LIST_PARTS_START_INCLUSIVE),
            cursor: Some(rules::LIST_PARTS_PAGING),
            ..PagingRules::PLAIN
        },
    }),
};

pub static LIST_PARTS_REQUEST: Object = Object {
    name: "ListPartsRequest",
    doc: "The parameters of `b2_list_parts`.",
    fields: &[
        Field {
            name: "fileId",
            doc: "An unfinished large file.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "startPartNumber",
            doc: "The lowest number to return.",
            ty: Type::INT32,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "maxPartCount",
            doc: "The most parts to return.",
            ty: Type::INT32,
            nullable: true,
            default: Some("100"),
            checks: &[Check {
                rule: rules::LIST_PARTS_MAX_COUNT,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: limits::PART_PAGE_ENTRIES }),
            }],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static LIST_PARTS_RESPONSE: Object = Object {
    name: "ListPartsResponse",
    doc: "The answer to `b2_list_parts`.",
    fields: &[
        Field {
            name: "parts",
            doc: "This page's parts, in order of number.",
            ty: Type::List(&Type::Object(&crate::model::PART)),
            ..Field::PLAIN
        },
        Field {
            name: "nextPartNumber",
            doc: "Where the next page starts. Null at the end.",
            ty: Type::INT32,
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
