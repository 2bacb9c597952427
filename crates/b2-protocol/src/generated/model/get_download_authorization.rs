// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_download_authorization.yaml`.

use super::common::{AUTH_TOKEN, BUCKET_ID};
use crate::model::{Bounds, Check, Field, Grammar, Object, OperationModel, Sides, Test, Type};
use crate::{limits, rules};

pub static B2_GET_DOWNLOAD_AUTHORIZATION: OperationModel = OperationModel {
    doc: "Makes a token that downloads, by name, the files under one prefix. Each `b2…` value that is given here has to be repeated exactly by the download.",
    page: "https://www.backblaze.com/apidocs/b2-get-download-authorization",
    path: None,
    history: &[],
    request: &GET_DOWNLOAD_AUTHORIZATION_REQUEST,
    response: &GET_DOWNLOAD_AUTHORIZATION_RESPONSE,
    response_rule: rules::GET_DOWNLOAD_AUTHORIZATION_RESPONSE,
    capability_rule: Some(rules::GET_DOWNLOAD_AUTHORIZATION_CAPABILITY),
    echo: &["fileNamePrefix"],
    paging: None,
};

pub static GET_DOWNLOAD_AUTHORIZATION_REQUEST: Object = Object {
    name: "GetDownloadAuthorizationRequest",
    doc: "The parameters of `b2_get_download_authorization`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket."),
        Field::new("fileNamePrefix", Type::Text)
            .doc("The start of the names that the token reaches. Empty for all."),
        Field::new("validDurationInSeconds", Type::INT32).doc("How long the token lasts.").checks(
            &[Check::new(
                rules::GET_DOWNLOAD_AUTHORIZATION_DURATION,
                Sides::Request,
                Test::Range(Bounds { min: 1, max: limits::DOWNLOAD_TOKEN_SECONDS }),
            )],
        ),
        Field::new("b2CacheControl", Type::Text)
            .doc("The download's `Cache-Control`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::CacheControl),
            )]),
        Field::new("b2ContentDisposition", Type::Text)
            .doc("The download's `Content-Disposition`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentDisposition),
            )]),
        Field::new("b2ContentEncoding", Type::Text)
            .doc("The download's `Content-Encoding`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentEncoding),
            )]),
        Field::new("b2ContentLanguage", Type::Text)
            .doc("The download's `Content-Language`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentLanguage),
            )]),
        Field::new("b2ContentType", Type::Text)
            .doc("The download's `Content-Type`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::MediaType),
            )]),
        Field::new("b2Expires", Type::Text).doc("The download's `Expires`.").nullable().checks(&[
            Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::HttpDate),
            ),
        ]),
    ],
    ..Object::PLAIN
};

pub static GET_DOWNLOAD_AUTHORIZATION_RESPONSE: Object = Object {
    name: "GetDownloadAuthorizationResponse",
    doc: "The answer to `b2_get_download_authorization`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("That bucket."),
        Field::new("fileNamePrefix", Type::Text).doc("That prefix."),
        Field::new("authorizationToken", Type::Named(&AUTH_TOKEN)).doc("The download token."),
    ],
    ..Object::PLAIN
};
