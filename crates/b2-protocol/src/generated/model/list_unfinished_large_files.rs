// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_unfinished_large_files.yaml`.

use super::common::{BUCKET_ID, FILE_ID};
use super::file::STARTED_FILE;
use crate::model::{
    Bounds, Check, Field, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::{Date, limits, rules};

pub static B2_LIST_UNFINISHED_LARGE_FILES: OperationModel = OperationModel {
    doc: "Lists the large files that are neither finished nor cancelled, oldest first, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-unfinished-large-files",
    path: None,
    history: &[
        (Date::new(2018, 7, 26), "`namePrefix` is added."),
        (Date::new(2018, 8, 9), "A listing is narrowed to the name prefix of the caller's key."),
        (
            Date::new(2018, 9, 13),
            "v2 refuses such a listing, and adds `action`, `contentLength` and `contentSha1` to each file.",
        ),
    ],
    request: &LIST_UNFINISHED_LARGE_FILES_REQUEST,
    response: &LIST_UNFINISHED_LARGE_FILES_RESPONSE,
    response_rule: rules::LIST_UNFINISHED_LARGE_FILES_RESPONSE,
    capability_rule: Some(rules::LIST_UNFINISHED_LARGE_FILES_CAPABILITY),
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
            order: None,
            unique: None,
            newest_first: None,
            oldest_first: Some(rules::LIST_UNFINISHED_LARGE_FILES_ORDER),
            start: None,
            cursor: Some(rules::LIST_UNFINISHED_LARGE_FILES_PAGING),
            prefix: Some(rules::LIST_UNFINISHED_LARGE_FILES_NAME_PREFIX),
            delimiter: None,
        },
    }),
};

pub static LIST_UNFINISHED_LARGE_FILES_REQUEST: Object = Object {
    name: "ListUnfinishedLargeFilesRequest",
    doc: "The parameters of `b2_list_unfinished_large_files`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket to list."),
        Field::new("namePrefix", Type::Text)
            .doc("Lists only names that start with this.")
            .nullable(),
        Field::new("startFileId", Type::Named(&FILE_ID))
            .doc("The first file to return. If it is gone, the page starts with the next.")
            .nullable(),
        Field::new("maxFileCount", Type::INT32)
            .doc("The most files to return.")
            .nullable()
            .default("100")
            .checks(&[Check::new(
                rules::LIST_UNFINISHED_LARGE_FILES_MAX_COUNT,
                Sides::Request,
                Test::Range(Bounds { min: 0, max: limits::UNFINISHED_PAGE_ENTRIES }),
            )]),
    ],
    ..Object::PLAIN
};

pub static LIST_UNFINISHED_LARGE_FILES_RESPONSE: Object = Object {
    name: "ListUnfinishedLargeFilesResponse",
    doc: "The answer to `b2_list_unfinished_large_files`.",
    fields: &[
        Field::new("files", Type::List(&Type::Object(&STARTED_FILE)))
            .doc("This page's files, oldest first."),
        Field::new("nextFileId", Type::Named(&FILE_ID))
            .doc("Where the next page starts. Null at the end. No file need have this id.")
            .nullable()
            .unchecked(),
        Field::new("nextFileName", Type::Text)
            .doc("Undocumented, and null wherever it was seen.")
            .nullable()
            .omitted()
            .wire_only()
            .constant("null"),
    ],
    ..Object::PLAIN
};
