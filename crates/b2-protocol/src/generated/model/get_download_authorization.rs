// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_download_authorization.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Grammar, Kind, Object, OperationModel, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, limits, rules};

pub static B2_GET_DOWNLOAD_AUTHORIZATION: OperationModel = OperationModel {
    name: "b2_get_download_authorization",
    doc: "Makes a token that downloads, by name, the files under one prefix. Each `b2…` value that is given here has to be repeated exactly by the download.",
    page: "https://www.backblaze.com/apidocs/b2-get-download-authorization",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::ShareFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::GET_DOWNLOAD_AUTHORIZATION_REQUEST,
    response: &crate::model::GET_DOWNLOAD_AUTHORIZATION_RESPONSE,
    response_rule: rules::GET_DOWNLOAD_AUTHORIZATION_RESPONSE,
    echo: &["fileNamePrefix"],
    paging: None,
};

pub static GET_DOWNLOAD_AUTHORIZATION_REQUEST: Object = Object {
    name: "GetDownloadAuthorizationRequest",
    doc: "The parameters of `b2_get_download_authorization`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileNamePrefix",
            doc: "The start of the names that the token reaches. Empty for all.",
            ty: Type::Text,
            ..Field::PLAIN
        },
        Field {
            name: "validDurationInSeconds",
            doc: "How long the token lasts.",
            ty: Type::INT32,
            checks: &[Check {
                rule: rules::GET_DOWNLOAD_AUTHORIZATION_DURATION,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 1, max: limits::DOWNLOAD_TOKEN_SECONDS }),
            }],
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
    ..Object::PLAIN
};

pub static GET_DOWNLOAD_AUTHORIZATION_RESPONSE: Object = Object {
    name: "GetDownloadAuthorizationResponse",
    doc: "The answer to `b2_get_download_authorization`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "That bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field { name: "fileNamePrefix", doc: "That prefix.", ty: Type::Text, ..Field::PLAIN },
        Field {
            name: "authorizationToken",
            doc: "The download token.",
            ty: Type::Named(&crate::model::AUTH_TOKEN),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
