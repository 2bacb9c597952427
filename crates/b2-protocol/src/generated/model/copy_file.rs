// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_copy_file.yaml`.

use http::Method;

use crate::model::{
    Check, Condition, Demand, Field, Grammar, Invariant, Kind, Literal, Object, OperationModel,
    Procedure, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_COPY_FILE: OperationModel = OperationModel {
    name: "b2_copy_file",
    doc: "Makes a new file from all or part of a stored one. A private source needs `readFiles` too.",
    page: "https://www.backblaze.com/apidocs/b2-copy-file",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::SourceTooLarge,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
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
    request: &crate::model::COPY_FILE_REQUEST,
    response: &crate::model::COPIED_FILE,
    response_rule: rules::COPY_FILE_RESPONSE,
    echo: &["fileName"],
    paging: None,
};

pub static COPY_FILE_REQUEST: Object = Object {
    name: "CopyFileRequest",
    doc: "The parameters of `b2_copy_file`.",
    fields: &[
        Field {
            name: "sourceFileId",
            doc: "The version to copy.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The copy's name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "destinationBucketId",
            doc: "The copy's bucket, in the same account. Without it, the source's.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "metadataDirective",
            doc: "Where the copy gets its type and info.",
            ty: Type::Enum(&crate::model::METADATA_DIRECTIVE),
            nullable: true,
            default: Some("\"COPY\""),
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The copy's media type. `REPLACE` needs it, and `COPY` forbids it.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The copy's info. Only `REPLACE` takes it.",
            ty: Type::Named(&crate::model::FILE_INFO),
            nullable: true,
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
        Field {
            name: "fileRetention",
            doc: "The new version's retention. It needs `writeFileRetentions` and Object Lock.",
            ty: Type::Object(&crate::model::RETENTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The new version's legal hold. It needs `writeFileLegalHolds` and Object Lock.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    checks: &[Check {
        rule: rules::FILE_INFO_SIZE,
        sides: Sides::Request,
        test: Test::Procedure(Procedure::MetadataSize),
    }],
    invariants: &[
        Invariant {
            rule: rules::COPY_FILE_DIRECTIVE,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                3, /* metadataDirective */
                &[Literal::Text("COPY"), Literal::Null],
            )],
            demands: &[Demand::Unset(4 /* contentType */), Demand::Unset(5 /* fileInfo */)],
        },
        Invariant {
            rule: rules::COPY_FILE_DIRECTIVE,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(3 /* metadataDirective */, &[Literal::Text("REPLACE")])],
            demands: &[Demand::Required(4 /* contentType */)],
        },
    ],
    ..Object::PLAIN
};
