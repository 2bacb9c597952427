// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_upload_part.yaml`.

use http::Method;

use crate::model::{Field, Header, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, rules};

pub static B2_UPLOAD_PART: OperationModel = OperationModel {
    name: "b2_upload_part",
    doc: "Stores the request's body as one part of a large file.",
    page: "https://www.backblaze.com/apidocs/b2-upload-part",
    kind: Kind::Upload,
    path: None,
    methods: &[Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::AuthTokenLimit,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::MethodNotAllowed,
        ErrorCode::RequestTimeout,
        ErrorCode::LengthRequired,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[(Date::new(2018, 8, 30), "The response has `uploadTimestamp`.")],
    request: &crate::model::UPLOAD_PART_REQUEST,
    response: &crate::model::PART,
    response_rule: rules::UPLOAD_PART_RESPONSE,
    echo: &["partNumber"],
    paging: None,
};

pub static UPLOAD_PART_REQUEST: Object = Object {
    name: "UploadPartRequest",
    doc: "The parameters of `b2_upload_part`.",
    fields: &[
        Field {
            name: "partNumber",
            doc: "The part's place in the file.",
            ty: Type::Named(&crate::model::PART_NUMBER),
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The size of the body, with the 40 bytes of a digest at its end.",
            ty: Type::INT64,
            missing: Some(rules::UPLOAD_LENGTH_REQUIRED),
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "How the content is to be checked.",
            ty: Type::Named(&crate::model::UPLOAD_SHA1),
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "The key with which an SSE-C file was started.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    headers: &[
        Header {
            name: "Content-Length",
            lower_case: "content-length",
            at: "/contentLength",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Content-Sha1",
            lower_case: "x-bz-content-sha1",
            at: "/contentSha1",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Algorithm",
            lower_case: "x-bz-server-side-encryption-customer-algorithm",
            at: "/serverSideEncryption/algorithm",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Key",
            lower_case: "x-bz-server-side-encryption-customer-key",
            at: "/serverSideEncryption/customerKey",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Key-Md5",
            lower_case: "x-bz-server-side-encryption-customer-key-md5",
            at: "/serverSideEncryption/customerKeyMd5",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Part-Number",
            lower_case: "x-bz-part-number",
            at: "/partNumber",
            ..Header::PLAIN
        },
    ],
    ..Object::PLAIN
};
