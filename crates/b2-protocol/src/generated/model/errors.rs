// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/errors.yaml`.

use crate::model::{Field, Object, Type};
use crate::rules;

pub static ERROR_BODY: Object = Object {
    name: "ErrorBody",
    doc: "The body of every error that B2 itself writes.",
    rule: Some(rules::ERROR_BODY),
    fields: &[
        Field { name: "status", doc: "The HTTP status again.", ty: Type::INT32, ..Field::PLAIN },
        Field {
            name: "code",
            doc: "What went wrong. New codes can appear at any time.",
            ty: Type::Text,
            ..Field::PLAIN
        },
        Field {
            name: "message",
            doc: "For people. It changes without notice, and can be empty.",
            ty: Type::Text,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
