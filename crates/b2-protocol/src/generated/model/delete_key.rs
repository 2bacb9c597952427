// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_key.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, rules};

pub static B2_DELETE_KEY: OperationModel = OperationModel {
    name: "b2_delete_key",
    doc: "Deletes an application key. Its tokens may work for some minutes more.",
    page: "https://www.backblaze.com/apidocs/b2-delete-key",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteKeys),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 gives `bucketIds` in place of `bucketId`."),
    ],
    request: &crate::model::DELETE_KEY_REQUEST,
    response: &crate::model::OLD_KEY,
    response_rule: rules::DELETE_KEY_RESPONSE,
    echo: &[],
    paging: None,
};

pub static DELETE_KEY_REQUEST: Object = Object {
    name: "DeleteKeyRequest",
    doc: "The parameters of `b2_delete_key`.",
    fields: &[Field {
        name: "applicationKeyId",
        doc: "The key to delete.",
        ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};
