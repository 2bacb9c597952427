// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_file_names.yaml`.

use super::common::BUCKET_ID;
use super::file::{DELIMITER, NEWEST_FILE, PREFIX, START_NAME};
use crate::model::{
    Bounds, Check, Field, Object, OperationModel, Paging, PagingRules, Procedure, Sides, Test, Type,
};
use crate::{Date, limits, rules};

pub static B2_LIST_FILE_NAMES: OperationModel = OperationModel {
    doc: "Lists the newest version of each name that is not hidden, in order of name, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-file-names",
    path: None,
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
    request: &LIST_FILE_NAMES_REQUEST,
    response: &LIST_FILE_NAMES_RESPONSE,
    response_rule: rules::LIST_FILE_NAMES_RESPONSE,
    capability_rule: Some(rules::LIST_FILE_NAMES_CAPABILITY),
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
            newest_first: None,
            oldest_first: None,
            start: Some(rules::LIST_FILE_NAMES_START_INCLUSIVE),
            cursor: Some(rules::LIST_FILE_NAMES_PAGING),
            prefix: Some(rules::LIST_FILE_NAMES_PREFIX),
            delimiter: Some(rules::LIST_FILE_NAMES_DELIMITER),
        },
    }),
};

pub static LIST_FILE_NAMES_REQUEST: Object = Object {
    name: "ListFileNamesRequest",
    doc: "The parameters of `b2_list_file_names`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket to list."),
        Field::new("startFileName", Type::Named(&START_NAME))
            .doc("The page starts at this name, or at the next after it.")
            .nullable(),
        Field::new("maxFileCount", Type::INT32)
            .doc("The most entries to return. 0 counts as absent.")
            .nullable()
            .default("100")
            .checks(&[Check::new(
                rules::LIST_FILE_NAMES_MAX_COUNT,
                Sides::Request,
                Test::Range(Bounds { min: 0, max: limits::FILE_PAGE_ENTRIES }),
            )]),
        Field::new("prefix", Type::Named(&PREFIX))
            .doc("Lists only names that start with this.")
            .nullable()
            .default("\"\""),
        Field::new("delimiter", Type::Named(&DELIMITER))
            .doc("Folds the names that have this character after the prefix into folders.")
            .nullable(),
    ],
    checks: &[Check::new(
        rules::LISTING_LEGACY_PREFIX_DELIMITER,
        Sides::Request,
        Test::Procedure(Procedure::PrefixBeforeDelimiter),
    )],
    ..Object::PLAIN
};

pub static LIST_FILE_NAMES_RESPONSE: Object = Object {
    name: "ListFileNamesResponse",
    doc: "The answer to `b2_list_file_names`.",
    fields: &[
        Field::new("files", Type::List(&Type::Object(&NEWEST_FILE)))
            .doc("This page's files and folders, in order of name."),
        Field::new("nextFileName", Type::Text)
            .doc("Where the next page starts. Null at the end. No file need have this name.")
            .nullable(),
    ],
    ..Object::PLAIN
};
