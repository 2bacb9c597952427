// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_finish_large_file.yaml`.

use http::Method;

use crate::model::{Bounds, Check, Field, Kind, Object, OperationModel, Sides, Test, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, limits, rules};

pub static B2_FINISH_LARGE_FILE: OperationModel = OperationModel {
    name: "b2_finish_large_file",
    doc: "Joins the parts of a large file into a stored file. It cannot be repeated: if the response is lost, ask `b2_get_file_info` whether it worked.",
    page: "https://www.backblaze.com/apidocs/b2-finish-large-file",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::MissingPart,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::FINISH_LARGE_FILE_REQUEST,
    response: &crate::model::FINISHED_FILE,
    response_rule: rules::FINISH_LARGE_FILE_RESPONSE,
    echo: &["fileId"],
    paging: None,
};

pub static FINISH_LARGE_FILE_REQUEST: Object = Object {
    name: "FinishLargeFileRequest",
    doc: "The parameters of `b2_finish_large_file`.",
    fields: &[
        Field {
            name: "fileId",
            doc: "An unfinished large file.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "partSha1Array",
            doc: "The SHA-1 of each part, from part 1 on.",
            ty: Type::List(&Type::Named(&crate::model::SHA1)),
            checks: &[Check {
                rule: rules::FINISH_LARGE_FILE_PART_COUNT,
                sides: Sides::Request,
                test: Test::Items(Bounds { min: limits::MINIMUM_PARTS, max: limits::PART_NUMBER }),
            }],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
