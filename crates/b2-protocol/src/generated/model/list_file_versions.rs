// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_file_versions.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Condition, Demand, Field, Invariant, Kind, Object, OperationModel, Paging,
    PagingRules, Procedure, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, limits, rules};

pub static B2_LIST_FILE_VERSIONS: OperationModel = OperationModel {
    name: "b2_list_file_versions",
    doc: "Lists every version, hide marker and unfinished file, by name and then newest first, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-file-versions",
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
        ErrorCode::InvalidFileId,
        ErrorCode::OutOfRange,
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
        (Date::new(2018, 8, 9), "A listing is narrowed to the name prefix of the caller's key."),
        (
            Date::new(2018, 9, 13),
            "v2 refuses such a listing, drops `size`, and adds `accountId` and `bucketId` to each file.",
        ),
    ],
    request: &crate::model::LIST_FILE_VERSIONS_REQUEST,
    response: &crate::model::LIST_FILE_VERSIONS_RESPONSE,
    response_rule: rules::LIST_FILE_VERSIONS_RESPONSE,
    echo: &[],
    paging: Some(Paging {
        items: "files",
        size: "maxFileCount",
        zero_is_default: true,
        cursors: &[("startFileName", "nextFileName"), ("startFileId", "nextFileId")],
        billed_per: Some(limits::ENTRIES_PER_TRANSACTION),
        sorted_by: Some("fileName"),
        prefix: Some("prefix"),
        delimiter: Some("delimiter"),
        rules: PagingRules {
            page_size: Some(rules::LIST_FILE_VERSIONS_PAGE_SIZE),
            default_size: Some(rules::LIST_FILE_VERSIONS_DEFAULT_COUNT),
            order: Some(rules::LIST_FILE_VERSIONS_ORDER),
            newest_first: Some(rules::LIST_FILE_VERSIONS_NEWEST_FIRST),
            start: Some(rules::LIST_FILE_VERSIONS_START_INCLUSIVE),
            cursor: Some(rules::LIST_FILE_VERSIONS_PAGING),
            prefix: Some(rules::LIST_FILE_VERSIONS_PREFIX),
            delimiter: Some(rules::LIST_FILE_VERSIONS_DELIMITER),
            ..PagingRules::PLAIN
        },
    }),
};

pub static LIST_FILE_VERSIONS_REQUEST: Object = Object {
    name: "ListFileVersionsRequest",
    doc: "The parameters of `b2_list_file_versions`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket to list.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "startFileName",
            doc: "The page starts at this name, or at the next after it.",
            ty: Type::Named(&crate::model::START_NAME),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "startFileId",
            doc: "With `startFileName`, the version to start at. If it is gone, the page starts with the next.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "maxFileCount",
            doc: "The most entries to return. 0 counts as absent.",
            ty: Type::INT32,
            nullable: true,
            default: Some("100"),
            checks: &[Check {
                rule: rules::LIST_FILE_VERSIONS_MAX_COUNT,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: limits::FILE_PAGE_ENTRIES }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "prefix",
            doc: "Lists only names that start with this.",
            ty: Type::Named(&crate::model::PREFIX),
            nullable: true,
            default: Some("\"\""),
            ..Field::PLAIN
        },
        Field {
            name: "delimiter",
            doc: "Folds the names that have this character after the prefix into folders.",
            ty: Type::Named(&crate::model::DELIMITER),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    checks: &[Check {
        rule: rules::LISTING_LEGACY_PREFIX_DELIMITER,
        sides: Sides::Request,
        test: Test::Procedure(Procedure::PrefixBeforeDelimiter),
    }],
    invariants: &[Invariant {
        rule: rules::LIST_FILE_VERSIONS_START_ID_NEEDS_NAME,
        sides: Sides::Request,
        versions: ApiVersion::ALL,
        when: &[Condition::Set(2 /* startFileId */)],
        demands: &[Demand::Required(1 /* startFileName */)],
    }],
    ..Object::PLAIN
};

pub static LIST_FILE_VERSIONS_RESPONSE: Object = Object {
    name: "ListFileVersionsResponse",
    doc: "The answer to `b2_list_file_versions`.",
    fields: &[
        Field {
            name: "files",
            doc: "This page's versions and folders.",
            ty: Type::List(&Type::Object(&crate::model::LISTED_FILE)),
            ..Field::PLAIN
        },
        Field {
            name: "nextFileName",
            doc: "The name at which the next page starts. Null at the end. No file need have it.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "nextFileId",
            doc: "The id at which the next page starts. Null at the end. No version need have it.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::LIST_FILE_VERSIONS_PAGING,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::Set(2 /* nextFileId */)],
        demands: &[Demand::Required(1 /* nextFileName */)],
    }],
    ..Object::PLAIN
};
