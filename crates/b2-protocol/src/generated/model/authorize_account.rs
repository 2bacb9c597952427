// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_authorize_account.yaml`.

use super::bucket::BUCKET_NAME;
use super::common::{
    ACCOUNT_ID, APPLICATION_KEY, APPLICATION_KEY_ID, AUTH_TOKEN, BASE_URL, BUCKET_ID, TIMESTAMP,
};
use super::key::CAPABILITY;
use crate::model::{Condition, Demand, Field, Invariant, Object, OperationModel, Sides, Type};
use crate::{ApiVersion, Date, rules};

pub static B2_AUTHORIZE_ACCOUNT: OperationModel = OperationModel {
    doc: "Logs in with an application key, and gives a token and the URLs for every other call.",
    page: "https://www.backblaze.com/apidocs/b2-authorize-account",
    path: None,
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
    request: &AUTHORIZE_ACCOUNT_REQUEST,
    response: &AUTHORIZE_ACCOUNT_RESPONSE,
    response_rule: rules::AUTHORIZE_ACCOUNT_RESPONSE,
    capability_rule: None,
    echo: &[],
    paging: None,
};

pub static AUTHORIZE_ACCOUNT_REQUEST: Object = Object {
    name: "AuthorizeAccountRequest",
    doc: "The parameters of `b2_authorize_account`.",
    fields: &[
        Field::new("applicationKeyId", Type::Named(&APPLICATION_KEY_ID))
            .doc("The key's id, which is the user name of the Basic credentials. The account's id stands for its master key."),
        Field::new("applicationKey", Type::Named(&APPLICATION_KEY))
            .doc("The key's secret, which is their password."),
    ],
    ..Object::PLAIN
};

pub static AUTHORIZE_ACCOUNT_RESPONSE: Object = Object {
    name: "AuthorizeAccountResponse",
    doc: "The answer to `b2_authorize_account`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The key's account."),
        Field::new("authorizationToken", Type::Named(&AUTH_TOKEN))
            .doc("The account token. It lasts at most 86400 seconds."),
        Field::new("apiInfo", Type::Object(&API_INFO))
            .doc("The APIs that the account can use.")
            .versions(&[ApiVersion::V3, ApiVersion::V4])
            .fallback("{}"),
        Field::new("applicationKeyExpirationTimestamp", Type::Named(&TIMESTAMP))
            .doc("When the key expires. Null for never.")
            .nullable()
            .versions(&[ApiVersion::V3, ApiVersion::V4]),
        Field::new("apiUrl", Type::Named(&BASE_URL))
            .doc("Where JSON calls go.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .mirrors("/apiInfo/storageApi/apiUrl"),
        Field::new("downloadUrl", Type::Named(&BASE_URL))
            .doc("Where downloads go.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .mirrors("/apiInfo/storageApi/downloadUrl"),
        Field::new("s3ApiUrl", Type::Text)
            .doc("Where the S3 API is.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .optional_on(&[ApiVersion::V1])
            .since(Date::new(2021, 9, 23))
            .required_from(Date::new(2021, 9, 23))
            .mirrors("/apiInfo/storageApi/s3ApiUrl"),
        Field::new("recommendedPartSize", Type::INT64)
            .doc("The part size that uploads best.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .since(Date::new(2018, 9, 13))
            .required_from(Date::new(2018, 9, 13))
            .mirrors("/apiInfo/storageApi/recommendedPartSize"),
        Field::new("absoluteMinimumPartSize", Type::INT64)
            .doc("The smallest part, but for the last.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .since(Date::new(2018, 9, 13))
            .required_from(Date::new(2018, 9, 13))
            .mirrors("/apiInfo/storageApi/absoluteMinimumPartSize"),
        Field::new("minimumPartSize", Type::INT64)
            .doc("The same as `recommendedPartSize`.")
            .wire_only()
            .versions(&[ApiVersion::V1])
            .since(Date::new(2018, 9, 13))
            .required_from(Date::new(2018, 9, 13))
            .mirrors("/apiInfo/storageApi/recommendedPartSize"),
        Field::new("allowed", Type::Object(&FLAT_ALLOWED))
            .doc("What the key may do.")
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2])
            .since(Date::new(2018, 7, 26))
            .required_from(Date::new(2018, 9, 13)),
    ],
    ..Object::PLAIN
};

pub static API_INFO: Object = Object {
    name: "ApiInfo",
    doc: "The APIs that an account can use. Those of partners and backups are not described here.",
    fields: &[Field::new("storageApi", Type::Object(&STORAGE_API)).doc("The Native API.")],
    ..Object::PLAIN
};

pub static STORAGE_API: Object = Object {
    name: "StorageApi",
    doc: "Where the Native API is, and what the key may do there.",
    fields: &[
        Field::new("apiUrl", Type::Named(&BASE_URL))
            .doc("Where JSON calls go."),
        Field::new("downloadUrl", Type::Named(&BASE_URL))
            .doc("Where downloads go."),
        Field::new("recommendedPartSize", Type::INT64)
            .doc("The part size that uploads best.")
            .fallback("100000000"),
        Field::new("absoluteMinimumPartSize", Type::INT64)
            .doc("The smallest part, but for the last. Before B2 sent this, it was the recommended size.")
            .fallback("100000000"),
        Field::new("allowed", Type::Object(&ALLOWED))
            .doc("What the key may do.")
            .versions(&[ApiVersion::V4])
            .fallback("{}"),
        Field::new("s3ApiUrl", Type::Text).doc("Where the S3 API is."),
        Field::new("infoType", Type::Text)
            .doc("It is always `storageApi`.")
            .wire_only()
            .versions(&[ApiVersion::V3])
            .constant("\"storageApi\""),
        Field::new("capabilities", Type::List(&Type::Enum(&CAPABILITY)))
            .doc("What the key may do, in no fixed order.")
            .wire_only()
            .versions(&[ApiVersion::V3])
            .mirrors("/allowed/capabilities"),
        Field::new("bucketId", Type::Named(&BUCKET_ID))
            .doc("The only bucket that the key reaches. Null for all.")
            .nullable()
            .wire_only()
            .versions(&[ApiVersion::V3])
            .mirrors("/allowed/buckets/0/id"),
        Field::new("bucketName", Type::Named(&BUCKET_NAME))
            .doc("That bucket's name. Null if it has been deleted.")
            .nullable()
            .wire_only()
            .versions(&[ApiVersion::V3])
            .mirrors("/allowed/buckets/0/name"),
        Field::new("namePrefix", Type::Text)
            .doc("The start of the only file names that the key reaches.")
            .nullable()
            .wire_only()
            .versions(&[ApiVersion::V3])
            .mirrors("/allowed/namePrefix"),
    ],
    invariants: &[
        Invariant {
            rule: rules::AUTHORIZE_ACCOUNT_SCOPE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::Set(9 /* bucketName */)],
            demands: &[Demand::Required(8 /* bucketId */)],
        },
    ],
    ..Object::PLAIN
};

pub static ALLOWED: Object = Object {
    name: "Allowed",
    doc: "The scope of a key.",
    fields: &[
        Field::new("capabilities", Type::List(&Type::Enum(&CAPABILITY)))
            .doc("What the key may do, in no fixed order. Empty in a response from before there were keys.")
            .fallback("[]"),
        Field::new("buckets", Type::List(&Type::Object(&ALLOWED_BUCKET)))
            .doc("The only buckets that the key reaches. Null for all.")
            .nullable(),
        Field::new("namePrefix", Type::Text)
            .doc("The start of the only file names that the key reaches. Null for all.")
            .nullable(),
    ],
    ..Object::PLAIN
};

pub static ALLOWED_BUCKET: Object = Object {
    name: "AllowedBucket",
    doc: "A bucket to which a key is restricted.",
    fields: &[
        Field::new("id", Type::Named(&BUCKET_ID)).doc("The bucket's id."),
        Field::new("name", Type::Named(&BUCKET_NAME))
            .doc("Its name. Null if it has been deleted.")
            .nullable(),
    ],
    ..Object::PLAIN
};

pub static FLAT_ALLOWED: Object = Object {
    name: "FlatAllowed",
    doc: "The scope of a key, as v1 and v2 give it.",
    fields: &[
        Field::new("capabilities", Type::List(&Type::Enum(&CAPABILITY)))
            .doc("What the key may do, in no fixed order.")
            .wire_only()
            .mirrors("/apiInfo/storageApi/allowed/capabilities"),
        Field::new("bucketId", Type::Named(&BUCKET_ID))
            .doc("The only bucket that the key reaches. Null for all.")
            .nullable()
            .wire_only()
            .mirrors("/apiInfo/storageApi/allowed/buckets/0/id"),
        Field::new("bucketName", Type::Named(&BUCKET_NAME))
            .doc("That bucket's name. Null if it has been deleted.")
            .nullable()
            .wire_only()
            .optional_on(&[ApiVersion::V1])
            .mirrors("/apiInfo/storageApi/allowed/buckets/0/name"),
        Field::new("namePrefix", Type::Text)
            .doc("The start of the only file names that the key reaches.")
            .nullable()
            .wire_only()
            .mirrors("/apiInfo/storageApi/allowed/namePrefix"),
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
