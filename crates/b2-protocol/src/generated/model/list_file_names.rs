// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_file_names.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Paging, PagingRules, Procedure, Sides,
    Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, limits, rules};

pub static B2_LIST_FILE_NAMES: OperationModel = OperationModel {
    name: "b2_list_file_names",
    doc: "Lists the newest version of each name that is not hidden, in order of name, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-file-names",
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
        (Date::new(2018, 7, 26), "A key without the capability is refused."),
        (Date::new(2018, 8, 9), "A listing is narrowed to the name prefix of the caller's key."),
        (
            Date::new(2018, 9, 13),
            "v2 refuses such a listing, drops `size`, and adds `accountId` and `bucketId` to each file.",
        ),
        (Date::new(2021, 3, 5), "Files have `serverSideEncryption`."),
        (Date::new(2021, 5, 11), "Files have `fileRetention` and `legalHold`."),
    ],
    request: &crate::model::LIST_FILE_NAMES_REQUEST,
    response: &crate::model::LIST_FILE_NAMES_RESPONSE,
    response_rule: rules::LIST_FILE_NAMES_RESPONSE,
    echo: &[],
    paging: Some(Paging {
        items: "files",
        size: "maxFileCount",
        zero_is_default: true,
        cursors: &[("startFileName", "nextFileName")],
        billed_per: Some(limits::ENTRIES_PER_TRANSACTION),
        sorted_by: Some("fileName"),
        prefix: Some("prefix"),
        delimiter: Some("delimiter"),
        rules: PagingRules {
            page_size: Some(rules::LIST_FILE_NAMES_PAGE_SIZE),
            default_size: Some(rules::LIST_FILE_NAMES_DEFAULT_COUNT),
            order: Some(rules::LIST_FILE_NAMES_ORDER),
            unique: Some(rules::LIST_FILE_NAMES_NEWEST),
            start: Some(rules::LIST_FILE_NAMES_START_INCLUSIVE),
            cursor: Some(rules::LIST_FILE_NAMES_PAGING),
            prefix: Some(rules::LIST_FILE_NAMES_PREFIX),
            delimiter: Some(rules::LIST_FILE_NAMES_DELIMITER),
            ..PagingRules::PLAIN
        },
    }),
};

pub static LIST_FILE_NAMES_REQUEST: Object = Object {
    name: "ListFileNamesRequest",
    doc: "The parameters of `b2_list_file_names`.",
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
            name: "maxFileCount",
            doc: "The most entries to return. 0 counts as absent.",
            ty: Type::INT32,
            nullable: true,
            default: Some("100"),
            checks: &[Check {
                rule: rules::LIST_FILE_NAMES_MAX_COUNT,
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
    ..Object::PLAIN
};

pub static LIST_FILE_NAMES_RESPONSE: Object = Object {
    name: "ListFileNamesResponse",
    doc: "The answer to `b2_list_file_names`.",
    fields: &[
        Field {
            name: "files",
            doc: "This page's files and folders, in order of name.",
            ty: Type::List(&Type::Object(&crate::model::NEWEST_FILE)),
            ..Field::PLAIN
        },
        Field {
            name: "nextFileName",
            doc: "Where the next page starts. Null at the end. No file need have this name.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
