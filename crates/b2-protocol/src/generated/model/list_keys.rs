// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_keys.yaml`.

use super::common::{ACCOUNT_ID, APPLICATION_KEY_ID};
use super::key::OLD_KEY;
use crate::model::{
    Bounds, Check, Field, Object, OperationModel, Paging, PagingRules, Sides, Test, Type,
};
use crate::{Date, limits, rules};

pub static B2_LIST_KEYS: OperationModel = OperationModel {
    doc: "Lists the account's application keys, a page at a time.",
    page: "https://www.backblaze.com/apidocs/b2-list-keys",
    path: None,
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 gives `bucketIds` in place of `bucketId`."),
    ],
    request: &LIST_KEYS_REQUEST,
    response: &LIST_KEYS_RESPONSE,
    response_rule: rules::LIST_KEYS_RESPONSE,
    capability_rule: Some(rules::LIST_KEYS_CAPABILITY),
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
            order: None,
            unique: None,
            newest_first: None,
            oldest_first: None,
            start: None,
            cursor: Some(rules::LIST_KEYS_COMPLETE),
            prefix: None,
            delimiter: None,
        },
    }),
};

pub static LIST_KEYS_REQUEST: Object = Object {
    name: "ListKeysRequest",
    doc: "The parameters of `b2_list_keys`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The caller's account."),
        Field::new("maxKeyCount", Type::INT32)
            .doc("The most keys to return. 0 counts as absent.")
            .nullable()
            .default("100")
            .checks(&[Check::new(
                rules::LIST_KEYS_MAX_COUNT,
                Sides::Request,
                Test::Range(Bounds { min: 0, max: limits::KEY_PAGE_ENTRIES }),
            )]),
        Field::new("startApplicationKeyId", Type::Named(&APPLICATION_KEY_ID))
            .doc("The first key to return.")
            .nullable(),
    ],
    ..Object::PLAIN
};

pub static LIST_KEYS_RESPONSE: Object = Object {
    name: "ListKeysResponse",
    doc: "The answer to `b2_list_keys`.",
    fields: &[
        Field::new("keys", Type::List(&Type::Object(&OLD_KEY))).doc("This page's keys."),
        Field::new("nextApplicationKeyId", Type::Named(&APPLICATION_KEY_ID))
            .doc("Where the next page starts. Null at the end.")
            .nullable(),
    ],
    ..Object::PLAIN
};
