// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_copy_file.yaml`.

use super::common::{BUCKET_ID, FILE_ID};
use super::file::{
    BYTE_RANGE, CONTENT_TYPE, COPIED_FILE, FILE_INFO, FILE_NAME, METADATA_DIRECTIVE,
};
use super::protection::{ENCRYPTION, LEGAL_HOLD, RETENTION};
use crate::model::{
    Check, Condition, Demand, Field, Grammar, Invariant, Literal, Object, OperationModel,
    Procedure, Sides, Test, Type,
};
use crate::{ApiVersion, rules};

pub static B2_COPY_FILE: OperationModel = OperationModel {
    doc: "Makes a new file from all or part of a stored one. A private source needs `readFiles` too.",
    page: "https://www.backblaze.com/apidocs/b2-copy-file",
    path: None,
    history: &[],
    request: &COPY_FILE_REQUEST,
    response: &COPIED_FILE,
    response_rule: rules::COPY_FILE_RESPONSE,
    capability_rule: Some(rules::COPY_FILE_CAPABILITY),
    echo: &["fileName"],
    paging: None,
};

pub static COPY_FILE_REQUEST: Object = Object {
    name: "CopyFileRequest",
    doc: "The parameters of `b2_copy_file`.",
    fields: &[
        Field::new("sourceFileId", Type::Named(&FILE_ID))
            .doc("The version to copy."),
        Field::new("fileName", Type::Named(&FILE_NAME))
            .doc("The copy's name."),
        Field::new("destinationBucketId", Type::Named(&BUCKET_ID))
            .doc("The copy's bucket, in the same account. Without it, the source's.")
            .nullable(),
        Field::new("metadataDirective", Type::Enum(&METADATA_DIRECTIVE))
            .doc("Where the copy gets its type and info.")
            .nullable()
            .default("\"COPY\""),
        Field::new("contentType", Type::Named(&CONTENT_TYPE))
            .doc("The copy's media type. `REPLACE` needs it, and `COPY` forbids it.")
            .nullable(),
        Field::new("fileInfo", Type::Named(&FILE_INFO))
            .doc("The copy's info. Only `REPLACE` takes it.")
            .nullable(),
        Field::new("range", Type::Named(&BYTE_RANGE))
            .doc("The bytes to copy. Without it, all.")
            .nullable()
            .checks(&[
                Check::new(
                    rules::COPY_MALFORMED_RANGE,
                    Sides::Request,
                    Test::Grammar(Grammar::ByteRange),
                ),
            ]),
        Field::new("sourceServerSideEncryption", Type::Object(&ENCRYPTION))
            .doc("The key of an SSE-C source.")
            .nullable(),
        Field::new("destinationServerSideEncryption", Type::Object(&ENCRYPTION))
            .doc("How the copy is encrypted.")
            .nullable(),
        Field::new("fileRetention", Type::Object(&RETENTION))
            .doc("The new version's retention. The bucket has to have Object Lock. With a `mode`, it needs `writeFileRetentions`.")
            .nullable()
            .needs("writeFileRetentions")
            .needs_with("mode"),
        Field::new("legalHold", Type::Enum(&LEGAL_HOLD))
            .doc("The new version's legal hold. The bucket has to have Object Lock. It needs `writeFileLegalHolds`.")
            .nullable()
            .needs("writeFileLegalHolds"),
    ],
    checks: &[
        Check::new(
            rules::FILE_INFO_SIZE,
            Sides::Request,
            Test::Procedure(Procedure::MetadataSize),
        ),
    ],
    invariants: &[
        Invariant {
            rule: rules::COPY_FILE_DIRECTIVE,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[
                Condition::OneOf(3 /* metadataDirective */, &[Literal::Text("COPY"), Literal::Null]),
            ],
            demands: &[Demand::Unset(4 /* contentType */), Demand::Unset(5 /* fileInfo */)],
        },
        Invariant {
            rule: rules::COPY_FILE_DIRECTIVE,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[
                Condition::OneOf(3 /* metadataDirective */, &[Literal::Text("REPLACE")]),
            ],
            demands: &[Demand::Required(4 /* contentType */)],
        },
    ],
    ..Object::PLAIN
};
