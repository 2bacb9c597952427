// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_unfinished_large_files.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, limits, rules};

pub static B2_LIST_UNFINISHED_LARGE_FILES: OperationModel = OperationModel {
    name: "b2_list_unfinished_large_files",
    doc: "Lists the large files that are neither finished nor cancelled, oldest first, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-unfinished-large-files",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[
        (Date::new(2018, 7, 26), "`namePrefix` is added."),
        (Date::new(2018, 8, 9), "A listing is narrowed to the name prefix of the caller's key."),
        (
            Date::new(2018, 9, 13),
            "v2 refuses such a listing, and adds `action`, `contentLength` and `contentSha1` to each file.",
        ),
    ],
    request: &crate::model::LIST_UNFINISHED_LARGE_FILES_REQUEST,
    response: &crate::model::LIST_UNFINISHED_LARGE_FILES_RESPONSE,
    response_rule: rules::LIST_UNFINISHED_LARGE_FILES_RESPONSE,
    echo: &[],
    paging: Some(Paging {
        items: "files",
        size: "maxFileCount",
        zero_is_default: false,
        cursors: &[("startFileId", "nextFileId")],
        billed_per: None,
        sorted_by: None,
        prefix: Some("namePrefix"),
        delimiter: None,
        rules: PagingRules {
            page_size: Some(rules::LIST_UNFINISHED_LARGE_FILES_PAGE_SIZE),
            default_size: Some(rules::LIST_UNFINISHED_LARGE_FILES_DEFAULT_COUNT),
            oldest_first: Some(rules::LIST_UNFINISHED_LARGE_FILES_ORDER),
            cursor: Some(rules::LIST_UNFINISHED_LARGE_FILES_PAGING),
            prefix: Some(rules::LIST_UNFINISHED_LARGE_FILES_NAME_PREFIX),
            ..PagingRules::PLAIN
        },
    }),
};

pub static LIST_UNFINISHED_LARGE_FILES_REQUEST: Object = Object {
    name: "ListUnfinishedLargeFilesRequest",
    doc: "The parameters of `b2_list_unfinished_large_files`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket to list.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "Lists only names that start with this.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "startFileId",
            doc: "The first file to return. If it is gone, the page starts with the next.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "maxFileCount",
            doc: "The most files to return.",
            ty: Type::INT32,
            nullable: true,
            default: Some("100"),
            checks: &[Check {
                rule: rules::LIST_UNFINISHED_LARGE_FILES_MAX_COUNT,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: limits::UNFINISHED_PAGE_ENTRIES }),
            }],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static LIST_UNFINISHED_LARGE_FILES_RESPONSE: Object = Object {
    name: "ListUnfinishedLargeFilesResponse",
    doc: "The answer to `b2_list_unfinished_large_files`.",
    fields: &[
        Field {
            name: "files",
            doc: "This page's files, oldest first.",
            ty: Type::List(&Type::Object(&crate::model::STARTED_FILE)),
            ..Field::PLAIN
        },
        Field {
            name: "nextFileId",
            doc: "Where the next page starts. Null at the end. No file need have this id.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "nextFileName",
            doc: "Undocumented, and null wherever it was seen.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            wire_only: true,
            constant: Some("null"),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
