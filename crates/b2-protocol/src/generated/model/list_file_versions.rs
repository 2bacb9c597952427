// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_file_versions.yaml`.

use super::common::{BUCKET_ID, FILE_ID};
use super::file::{DELIMITER, LISTED_FILE, PREFIX, START_NAME};
use crate::model::{
    Bounds, Check, Condition, Demand, Field, Invariant, Object, OperationModel, Paging,
    PagingRules, Procedure, Sides, Test, Type,
};
use crate::{ApiVersion, Date, limits, rules};

pub static B2_LIST_FILE_VERSIONS: OperationModel = OperationModel {
    doc: "Lists every version, hide marker and unfinished file, by name and then newest first, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-file-versions",
    path: None,
    history: &[
        (Date::new(2018, 8, 9), "A listing is narrowed to the name prefix of the caller's key."),
        (
            Date::new(2018, 9, 13),
            "v2 refuses such a listing, drops `size`, and adds `accountId` and `bucketId` to each file.",
        ),
    ],
    request: &LIST_FILE_VERSIONS_REQUEST,
    response: &LIST_FILE_VERSIONS_RESPONSE,
    response_rule: rules::LIST_FILE_VERSIONS_RESPONSE,
    capability_rule: Some(rules::LIST_FILE_VERSIONS_CAPABILITY),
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
            unique: None,
            newest_first: Some(rules::LIST_FILE_VERSIONS_NEWEST_FIRST),
            oldest_first: None,
            start: Some(rules::LIST_FILE_VERSIONS_START_INCLUSIVE),
            cursor: Some(rules::LIST_FILE_VERSIONS_PAGING),
            prefix: Some(rules::LIST_FILE_VERSIONS_PREFIX),
            delimiter: Some(rules::LIST_FILE_VERSIONS_DELIMITER),
        },
    }),
};

pub static LIST_FILE_VERSIONS_REQUEST: Object = Object {
    name: "ListFileVersionsRequest",
    doc: "The parameters of `b2_list_file_versions`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID))
            .doc("The bucket to list."),
        Field::new("startFileName", Type::Named(&START_NAME))
            .doc("The page starts at this name, or at the next after it.")
            .nullable(),
        Field::new("startFileId", Type::Named(&FILE_ID))
            .doc("With `startFileName`, the version to start at. If it is gone, the page starts with the next.")
            .nullable(),
        Field::new("maxFileCount", Type::INT32)
            .doc("The most entries to return. 0 counts as absent.")
            .nullable()
            .default("100")
            .checks(&[
                Check::new(
                    rules::LIST_FILE_VERSIONS_MAX_COUNT,
                    Sides::Request,
                    Test::Range(Bounds { min: 0, max: limits::FILE_PAGE_ENTRIES }),
                ),
            ]),
        Field::new("prefix", Type::Named(&PREFIX))
            .doc("Lists only names that start with this.")
            .nullable()
            .default("\"\""),
        Field::new("delimiter", Type::Named(&DELIMITER))
            .doc("Folds the names that have this character after the prefix into folders.")
            .nullable(),
    ],
    checks: &[
        Check::new(
            rules::LISTING_LEGACY_PREFIX_DELIMITER,
            Sides::Request,
            Test::Procedure(Procedure::PrefixBeforeDelimiter),
        ),
    ],
    invariants: &[
        Invariant {
            rule: rules::LIST_FILE_VERSIONS_START_ID_NEEDS_NAME,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::Set(2 /* startFileId */)],
            demands: &[Demand::Required(1 /* startFileName */)],
        },
    ],
    ..Object::PLAIN
};

pub static LIST_FILE_VERSIONS_RESPONSE: Object = Object {
    name: "ListFileVersionsResponse",
    doc: "The answer to `b2_list_file_versions`.",
    fields: &[
        Field::new("files", Type::List(&Type::Object(&LISTED_FILE)))
            .doc("This page's versions and folders."),
        Field::new("nextFileName", Type::Text)
            .doc("The name at which the next page starts. Null at the end. No file need have it.")
            .nullable(),
        Field::new("nextFileId", Type::Named(&FILE_ID))
            .doc("The id at which the next page starts. Null at the end. No version need have it.")
            .nullable()
            .unchecked(),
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
