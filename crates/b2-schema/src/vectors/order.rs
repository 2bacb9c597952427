//! The order of names in a listing.

use b2_protocol::rules::LIST_FILE_NAMES_ORDER;
use serde_json::json;

use super::{EITHER, Vector, Vectors};

pub(crate) fn all() -> Vectors {
    let ascending = [
        ("capitals come first", "Zebra", "apple"),
        ("case is not folded", "A", "a"),
        ("digits are not numbers", "log10", "log5"),
        ("a name comes before its extensions", "a", "a "),
        ("a hyphen comes before a period", "a-b.txt", "a.txt"),
        ("a period comes before a slash", "a.txt", "a/b"),
        ("a slash comes before a digit", "a/b", "a0"),
        ("an underscore comes after capitals", "Z", "_"),
        ("an underscore comes before small letters", "_", "a"),
        ("ASCII comes before accents", "z", "é"),
        ("normal forms differ", "e\u{301}", "é"),
        ("two bytes come before three", "é", "潮"),
        ("U+6F6E comes before U+1F30A in either encoding", "潮", "🌊"),
    ];
    let vector = |about, pair: [&str; 2], verdict| {
        Vector::new(about, json!({ "a": pair[0], "b": pair[1] }), verdict, LIST_FILE_NAMES_ORDER)
    };
    let settled = ascending.into_iter().flat_map(|(about, first, second)| {
        [vector(about, [first, second], "before"), vector(about, [second, first], "after")]
    });
    let open =
        vector("U+FF5E against U+1F30A: UTF-8 and UTF-16 disagree", ["\u{ff5e}", "🌊"], EITHER);
    Vectors {
        description: "Whether `a` is listed `before` or `after` `b`, or `either` where the evidence leaves it open.",
        vectors: settled.chain([open]).collect(),
    }
}
