//! The shapes of serde that no message has yet.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// The members of one object on each line.
pub(crate) const SEEDS: &str = r#""byte": 255, "signed": 1, "wide": 9999999999999999999, "float": 1
    "number": 4294967295, "text": "a\n\u00e9\ud83d\ude00,", "flag": true
    "letter": "é", "unit": [null], "pair": [1, "a"], "newtype": 7
    "list": [{}, {"list": []}], "map": {"a,": {"map": {}}, "\"": {}}
    "by_number": {"1": true}
    "by_option": {"a": true}
    "external": ["Unit", {"Newtype": 1}, {"Tuple": [1, 2]}, {"Struct": {"a": 1}}]
    "internal": {"kind": "Struct", "a": 1}
    "untagged": [1, "a", [1, 2], {"a": 1, "b": "c"}]"#;

/// Makes a struct whose fields are all left out unless they are set.
macro_rules! assorted {
    ($($field:ident: $type:ty,)*) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        pub(crate) struct Assorted {
            $(#[serde(skip_serializing_if = "Option::is_none")] $field: Option<$type>,)*
        }
    };
}

assorted! {
    byte: u8,
    number: u32,
    signed: i64,
    wide: u128,
    float: f64,
    flag: bool,
    letter: char,
    text: String,
    unit: Vec<()>,
    pair: (u32, String),
    newtype: Newtype,
    list: Vec<Assorted>,
    map: BTreeMap<String, Assorted>,
    by_number: BTreeMap<u32, bool>,
    by_option: BTreeMap<Option<String>, bool>,
    external: Vec<External>,
    internal: Internal,
    untagged: Vec<Untagged>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Newtype(u64);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum External {
    Unit,
    Newtype(u64),
    Tuple(u64, u64),
    Struct { a: u64 },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Internal {
    Unit,
    Struct { a: u64 },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Number(u64),
    Text(String),
    Pair(u64, u64),
    Flattened {
        a: u64,
        #[serde(flatten)]
        rest: BTreeMap<String, String>,
    },
}
