//! File info.

use b2_protocol::rules::*;
use serde_json::{Value, json};

use super::{EITHER, INVALID, VALID, Vector, Vectors};

pub(crate) fn all() -> Vectors {
    let numbered = |count| (0..count).map(|n| (format!("key{n}"), "value")).collect::<Value>();
    let rows = [
        ("none", json!({}), VALID, FILE_INFO_KEPT),
        ("any text as a value", json!({ "note": "潮 & 100% / +é" }), VALID, FILE_INFO_KEPT),
        ("10 entries", numbered(10), VALID, FILE_INFO_KEPT),
        ("11 entries", numbered(11), EITHER, FILE_INFO_KEPT),
        ("an empty key", json!({ "": "v" }), INVALID, FILE_INFO_KEY_LENGTH),
        ("a key of 50 bytes", json!({ "k".repeat(50): "v" }), VALID, FILE_INFO_KEY_LENGTH),
        ("a key of 51 bytes", json!({ "k".repeat(51): "v" }), INVALID, FILE_INFO_KEY_LENGTH),
        (
            "all of a key's punctuation",
            json!({ "-_.`~!#$%^&*'|+": "v" }),
            VALID,
            FILE_INFO_KEY_CHARACTERS,
        ),
        ("a space in a key", json!({ "a b": "v" }), INVALID, FILE_INFO_KEY_CHARACTERS),
        ("a colon in a key", json!({ "a:b": "v" }), INVALID, FILE_INFO_KEY_CHARACTERS),
        ("a slash in a key", json!({ "a/b": "v" }), INVALID, FILE_INFO_KEY_CHARACTERS),
        ("a key beyond ASCII", json!({ "clé": "v" }), INVALID, FILE_INFO_KEY_CHARACTERS),
        ("an undefined reserved key", json!({ "b2-colour": "v" }), INVALID, FILE_INFO_RESERVED_KEY),
        (
            "a reserved key in capitals",
            json!({ "B2-Colour": "v" }),
            INVALID,
            FILE_INFO_RESERVED_KEY,
        ),
        (
            "the type as a key",
            json!({ "b2-content-type": "text/csv" }),
            INVALID,
            FILE_INFO_RESERVED_KEY,
        ),
        ("nearly a reserved key", json!({ "b2_colour": "v" }), VALID, FILE_INFO_RESERVED_KEY),
        ("1500 bytes", json!({ "k": "v".repeat(1500) }), VALID, FILE_INFO_SIZE),
        ("8000 bytes", json!({ "k": "v".repeat(8000) }), INVALID, FILE_INFO_SIZE),
    ];
    let headers = [
        ("b2-content-disposition", "inline", VALID),
        ("b2-content-disposition", "attachment; filename=\"tides.csv\"", VALID),
        ("b2-content-disposition", "attachment; filename*=utf-8''%C3%A9.csv", VALID),
        ("b2-content-disposition", "attachment; filename*=ISO-8859-1''%E9.csv", INVALID),
        ("b2-content-disposition", "attachment; filename*=UTF-8'fr'%C3%A9.csv", INVALID),
        ("b2-content-disposition", "attachment; filename*0=ti; filename*1=des", INVALID),
        ("b2-content-disposition", "attachment; filename=\"tides.csv", INVALID),
        ("b2-content-language", "en-GB, cy", VALID),
        ("b2-content-language", "en_GB", INVALID),
        ("b2-expires", "Sun, 01 Mar 2026 06:00:00 GMT", VALID),
        ("b2-expires", "2026-03-01T06:00:00Z", INVALID),
        ("b2-cache-control", "public, max-age=3600", VALID),
        ("b2-cache-control", "max-age=", INVALID),
        ("b2-content-encoding", "gzip", VALID),
        ("b2-content-encoding", "utf-8", VALID),
        ("b2-content-encoding", "gzip br", INVALID),
    ];
    let vector = |about: &str, info, verdict, rule| {
        Vector::new(about, json!({ "fileName": "a.txt", "fileInfo": info }), verdict, rule)
    };
    let rows = rows.map(|(about, info, verdict, rule)| vector(about, info, verdict, rule));
    let headers = headers.map(|(key, value, verdict)| {
        vector(&format!("{key}: {value}"), json!({ key: value }), verdict, FILE_INFO_HEADER_GRAMMAR)
    });
    let folded =
        vector("capitals in a key", json!({ "Station": "North" }), VALID, FILE_INFO_KEY_CASE)
            .giving(json!({ "station": "North" }));
    Vectors {
        description: "Whether a new file can have `fileName` and `fileInfo`: `valid`, `invalid`, or `either` \
            where the evidence leaves it open. `output` is the stored info, where that differs. How B2 \
            counts the size is known only roughly, so no vector is near the limit.",
        vectors: rows.into_iter().chain(headers).chain([folded]).collect(),
    }
}
