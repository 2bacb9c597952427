// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_parts.yaml`.

use super::common::FILE_ID;
use super::file::PART;
use crate::model::{
    Bounds, Check, Field, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::{limits, rules};

pub static B2_LIST_PARTS: OperationModel = OperationModel {
    doc: "Lists the stored parts of an unfinished large file, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-parts",
    path: None,
    history: &[],
    request: &LIST_PARTS_REQUEST,
    response: &LIST_PARTS_RESPONSE,
    response_rule: rules::LIST_PARTS_RESPONSE,
    capability_rule: Some(rules::LIST_PARTS_CAPABILITY),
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
            newest_first: None,
            oldest_first: None,
            start: Some(rules::LIST_PARTS_START_INCLUSIVE),
            cursor: Some(rules::LIST_PARTS_PAGING),
            prefix: None,
            delimiter: None,
        },
    }),
};

pub static LIST_PARTS_REQUEST: Object = Object {
    name: "ListPartsRequest",
    doc: "The parameters of `b2_list_parts`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("An unfinished large file."),
        Field::new("startPartNumber", Type::INT32).doc("The lowest number to return.").nullable(),
        Field::new("maxPartCount", Type::INT32)
            .doc("The most parts to return.")
            .nullable()
            .default("100")
            .checks(&[Check::new(
                rules::LIST_PARTS_MAX_COUNT,
                Sides::Request,
                Test::Range(Bounds { min: 0, max: limits::PART_PAGE_ENTRIES }),
            )]),
    ],
    ..Object::PLAIN
};

pub static LIST_PARTS_RESPONSE: Object = Object {
    name: "ListPartsResponse",
    doc: "The answer to `b2_list_parts`.",
    fields: &[
        Field::new("parts", Type::List(&Type::Object(&PART)))
            .doc("This page's parts, in order of number."),
        Field::new("nextPartNumber", Type::INT32)
            .doc("Where the next page starts. Null at the end.")
            .nullable(),
    ],
    ..Object::PLAIN
};
