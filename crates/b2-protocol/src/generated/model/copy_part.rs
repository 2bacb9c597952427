// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_copy_part.yaml`.

use http::Method;

use crate::model::{Check, Field, Grammar, Kind, Object, OperationModel, Sides, Test, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_COPY_PART: OperationModel = OperationModel {
    name: "b2_copy_part",
    doc: "Makes a part of a large file from all or some of a stored file. A private source needs `readFiles` too.",
    page: "https://www.backblaze.com/apidocs/b2-copy-part",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::SourceTooLarge,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RequestTimeout,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::COPY_PART_REQUEST,
    response: &crate::model::PART,
    response_rule: rules::COPY_PART_RESPONSE,
    echo: &["partNumber"],
    paging: None,
};

pub static COPY_PART_REQUEST: Object = Object {
    name: "CopyPartRequest",
    doc: "The parameters of `b2_copy_part`.",
    fields: &[
        Field {
            name: "sourceFileId",
            doc: "The version to copy, in any bucket of the account.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "largeFileId",
            doc: "An unfinished large file.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "partNumber",
            doc: "The part's place in that file.",
            ty: Type::Named(&crate::model::PART_NUMBER),
            ..Field::PLAIN
        },
        Field {
            name: "range",
            doc: "The bytes to copy. Without it, all.",
            ty: Type::Named(&crate::model::BYTE_RANGE),
            nullable: true,
            checks: &[Check {
                rule: rules::COPY_MALFORMED_RANGE,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ByteRange),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "sourceServerSideEncryption",
            doc: "The key of an SSE-C source.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "destinationServerSideEncryption",
            doc: "How the copy is encrypted.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
