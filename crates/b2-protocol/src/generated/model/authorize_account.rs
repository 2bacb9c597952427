// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_authorize_account.yaml`.

use http::Method;

use crate::model::{
    Condition, Demand, Field, Invariant, Kind, Object, OperationModel, Sides, Type,
};
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, rules};

pub static B2_AUTHORIZE_ACCOUNT: OperationModel = OperationModel {
    name: "b2_authorize_account",
    doc: "Logs in with an application key, and gives a token and the URLs for every other call.",
    page: "https://www.backblaze.com/apidocs/b2-authorize-account",
    kind: Kind::LogIn,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: None,
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::Unsupported,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[
        (Date::new(2018, 7, 26), "Application keys can log in, and the response has `allowed`."),
        (Date::new(2018, 9, 13), "v2 drops `minimumPartSize`."),
        (
            Date::new(2021, 9, 23),
            "v3 moves the URLs and the key's scope into `apiInfo.storageApi`.",
        ),
        (
            Date::new(2025, 4, 24),
            "v4 moves the scope into `allowed` there, with a list of buckets.",
        ),
    ],
    request: &crate::model::AUTHORIZE_ACCOUNT_REQUEST,
    response: &crate::model::AUTHORIZE_ACCOUNT_RESPONSE,
    response_rule: rules::AUTHORIZE_ACCOUNT_RESPONSE,
    echo: &[],
    paging: None,
};

pub static AUTHORIZE_ACCOUNT_REQUEST: Object = Object {
    name: "AuthorizeAccountRequest",
    doc: "The parameters of `b2_authorize_account`.",
    fields: &[
        Field {
            name: "applicationKeyId",
            doc: "The key's id, which is the user name of the Basic credentials. The account's id stands for its master key.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKey",
            doc: "The key's secret, which is their password.",
            ty: Type::Named(&crate::model::APPLICATION_KEY),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static AUTHORIZE_ACCOUNT_RESPONSE: Object = Object {
    name: "AuthorizeAccountResponse",
    doc: "The answer to `b2_authorize_account`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The key's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "authorizationToken",
            doc: "The account token. It lasts at most 86400 seconds.",
            ty: Type::Named(&crate::model::AUTH_TOKEN),
            ..Field::PLAIN
        },
        Field {
            name: "apiInfo",
            doc: "The APIs that the account can use.",
            ty: Type::Object(&crate::model::API_INFO),
            versions: &[ApiVersion::V3, ApiVersion::V4],
            fallback: Some("{}"),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKeyExpirationTimestamp",
            doc: "When the key expires. Null for never.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            versions: &[ApiVersion::V3, ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "apiUrl",
            doc: "Where JSON calls go.",
            ty: Type::Named(&crate::model::BASE_URL),
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            mirrors: Some("/apiInfo/storageApi/apiUrl"),
            ..Field::PLAIN
        },
        Field {
            name: "downloadUrl",
            doc: "Where downloads go.",
            ty: Type::Named(&crate::model::BASE_URL),
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            mirrors: Some("/apiInfo/storageApi/downloadUrl"),
            ..Field::PLAIN
        },
        Field {
            name: "s3ApiUrl",
            doc: "Where the S3 API is.",
            ty: Type::Text,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 9, 23)),
            required_from: Some(Date::new(2021, 9, 23)),
            mirrors: Some("/apiInfo/storageApi/s3ApiUrl"),
            ..Field::PLAIN
        },
        Field {
            name: "recommendedPartSize",
            doc: "The part size that uploads best.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            mirrors: Some("/apiInfo/storageApi/recommendedPartSize"),
            ..Field::PLAIN
        },
        Field {
            name: "absoluteMinimumPartSize",
            doc: "The smallest part, but for the last.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            mirrors: Some("/apiInfo/storageApi/absoluteMinimumPartSize"),
            ..Field::PLAIN
        },
        Field {
            name: "minimumPartSize",
            doc: "The same as `recommendedPartSize`.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1],
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            mirrors: Some("/apiInfo/storageApi/recommendedPartSize"),
            ..Field::PLAIN
        },
        Field {
            name: "allowed",
            doc: "What the key may do.",
            ty: Type::Object(&crate::model::FLAT_ALLOWED),
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2],
            since: Some(Date::new(2018, 7, 26)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static API_INFO: Object = Object {
    name: "ApiInfo",
    doc: "The APIs that an account can use. Those of partners and backups are not described here.",
    fields: &[Field {
        name: "storageApi",
        doc: "The Native API.",
        ty: Type::Object(&crate::model::STORAGE_API),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};

pub static STORAGE_API: Object = Object {
    name: "StorageApi",
    doc: "Where the Native API is, and what the key may do there.",
    fields: &[
        Field {
            name: "apiUrl",
            doc: "Where JSON calls go.",
            ty: Type::Named(&crate::model::BASE_URL),
            ..Field::PLAIN
        },
        Field {
            name: "downloadUrl",
            doc: "Where downloads go.",
            ty: Type::Named(&crate::model::BASE_URL),
            ..Field::PLAIN
        },
        Field {
            name: "recommendedPartSize",
            doc: "The part size that uploads best.",
            ty: Type::INT64,
            fallback: Some("100000000"),
            ..Field::PLAIN
        },
        Field {
            name: "absoluteMinimumPartSize",
            doc: "The smallest part, but for the last. Before B2 sent this, it was the recommended size.",
            ty: Type::INT64,
            fallback: Some("100000000"),
            ..Field::PLAIN
        },
        Field {
            name: "allowed",
            doc: "What the key may do.",
            ty: Type::Object(&crate::model::ALLOWED),
            versions: &[ApiVersion::V4],
            fallback: Some("{}"),
            ..Field::PLAIN
        },
        Field { name: "s3ApiUrl", doc: "Where the S3 API is.", ty: Type::Text, ..Field::PLAIN },
        Field {
            name: "infoType",
            doc: "It is always `storageApi`.",
            ty: Type::Text,
            wire_only: true,
            versions: &[ApiVersion::V3],
            constant: Some("\"storageApi\""),
            ..Field::PLAIN
        },
        Field {
            name: "capabilities",
            doc: "What the key may do, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            wire_only: true,
            versions: &[ApiVersion::V3],
            mirrors: Some("/allowed/capabilities"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that the key reaches. Null for all.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V3],
            mirrors: Some("/allowed/buckets/0/id"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketName",
            doc: "That bucket's name. Null if it has been deleted.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V3],
            mirrors: Some("/allowed/buckets/0/name"),
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that the key reaches.",
            ty: Type::Text,
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V3],
            mirrors: Some("/allowed/namePrefix"),
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::AUTHORIZE_ACCOUNT_SCOPE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::Set(9 /* bucketName */)],
        demands: &[Demand::Required(8 /* bucketId */)],
    }],
    ..Object::PLAIN
};

pub static ALLOWED: Object = Object {
    name: "Allowed",
    doc: "The scope of a key.",
    fields: &[
        Field {
            name: "capabilities",
            doc: "What the key may do, in no fixed order. Empty in a response from before there were keys.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            fallback: Some("[]"),
            ..Field::PLAIN
        },
        Field {
            name: "buckets",
            doc: "The only buckets that the key reaches. Null for all.",
            ty: Type::List(&Type::Object(&crate::model::ALLOWED_BUCKET)),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that the key reaches. Null for all.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static ALLOWED_BUCKET: Object = Object {
    name: "AllowedBucket",
    doc: "A bucket to which a key is restricted.",
    fields: &[
        Field {
            name: "id",
            doc: "The bucket's id.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "name",
            doc: "Its name. Null if it has been deleted.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static FLAT_ALLOWED: Object = Object {
    name: "FlatAllowed",
    doc: "The scope of a key, as v1 and v2 give it.",
    fields: &[
        Field {
            name: "capabilities",
            doc: "What the key may do, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            wire_only: true,
            mirrors: Some("/apiInfo/storageApi/allowed/capabilities"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that the key reaches. Null for all.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            mirrors: Some("/apiInfo/storageApi/allowed/buckets/0/id"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketName",
            doc: "That bucket's name. Null if it has been deleted.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            nullable: true,
            wire_only: true,
            optional_on: &[ApiVersion::V1],
            mirrors: Some("/apiInfo/storageApi/allowed/buckets/0/name"),
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that the key reaches.",
            ty: Type::Text,
            nullable: true,
            wire_only: true,
            mirrors: Some("/apiInfo/storageApi/allowed/namePrefix"),
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::AUTHORIZE_ACCOUNT_SCOPE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::Set(2 /* bucketName */)],
        demands: &[Demand::Required(1 /* bucketId */)],
    }],
    ..Object::PLAIN
};
