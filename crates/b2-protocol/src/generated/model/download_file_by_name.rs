// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_download_file_by_name.yaml`.

use http::Method;

use crate::model::{
    Check, Field, Grammar, Header, Kind, Object, OperationModel, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_DOWNLOAD_FILE_BY_NAME: OperationModel = OperationModel {
    name: "b2_download_file_by_name",
    doc: "Sends the content of a name's newest version. A public bucket needs no token, and a private one takes a download token too.",
    page: "https://www.backblaze.com/apidocs/b2-download-file-by-name",
    kind: Kind::Download,
    path: Some("/file/{bucketName}/{fileName}"),
    methods: &[Method::GET, Method::HEAD],
    class: TransactionClass::B,
    capability: Some(Capability::ReadFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::DownloadCapExceeded,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::NotFound,
        ErrorCode::RangeNotSatisfiable,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::DOWNLOAD_FILE_BY_NAME_REQUEST,
    response: &crate::model::DOWNLOAD,
    response_rule: rules::DOWNLOAD_FILE_BY_NAME_RESPONSE,
    echo: &["fileName"],
    paging: None,
};

pub static DOWNLOAD_FILE_BY_NAME_REQUEST: Object = Object {
    name: "DownloadFileByNameRequest",
    doc: "The parameters of `b2_download_file_by_name`.",
    fields: &[
        Field {
            name: "bucketName",
            doc: "The bucket.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            unchecked: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The file's name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            unchecked: true,
            ..Field::PLAIN
        },
        Field {
            name: "range",
            doc: "The bytes to send. B2 ignores a range that it cannot read.",
            ty: Type::Named(&crate::model::BYTE_RANGE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "The key of an SSE-C file.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "b2CacheControl",
            doc: "The download's `Cache-Control`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::CacheControl),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "b2ContentDisposition",
            doc: "The download's `Content-Disposition`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentDisposition),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "b2ContentEncoding",
            doc: "The download's `Content-Encoding`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentEncoding),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "b2ContentLanguage",
            doc: "The download's `Content-Language`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentLanguage),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "b2ContentType",
            doc: "The download's `Content-Type`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::MediaType),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "b2Expires",
            doc: "The download's `Expires`.",
            ty: Type::Text,
            nullable: true,
            checks: &[Check {
                rule: rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::HttpDate),
            }],
            ..Field::PLAIN
        },
    ],
    headers: &[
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
        Header { name: "Range", lower_case: "range", at: "/range", ..Header::PLAIN },
    ],
    ..Object::PLAIN
};
