// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/key.yaml`.

use serde::{Deserialize, Serialize};

use super::common::{AccountId, ApplicationKey, ApplicationKeyId, BucketId};
use crate::checks::name::name_type;
use crate::enums::Capability;
use crate::setters::chained;
use crate::types::Timestamp;

name_type! {
    /// The name of an application key. Several keys can have the same.
    pub struct KeyName checked by crate::model::KEY_NAME;
}

/// An application key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Key {
    /// The account that it belongs to.
    pub account_id: AccountId,

    /// The key's id.
    pub application_key_id: ApplicationKeyId,

    /// The name that its maker gave it.
    pub key_name: KeyName,

    /// What it may do, in no fixed order.
    pub capabilities: Vec<Capability>,

    /// The secret. Only `b2_create_key` returns it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub application_key: Option<ApplicationKey>,

    /// The only buckets that it reaches. Null for all.
    pub bucket_ids: Option<Vec<BucketId>>,

    /// When it expires. Null for never.
    pub expiration_timestamp: Option<Timestamp>,

    /// The start of the only file names that it reaches. Null for all.
    pub name_prefix: Option<String>,

    /// Other APIs that it works with, such as `s3`.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub options: Vec<String>,
}

impl Key {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        account_id: AccountId,
        application_key_id: ApplicationKeyId,
        key_name: KeyName,
        capabilities: Vec<Capability>,
    ) -> Self {
        Self {
            account_id,
            application_key_id,
            key_name,
            capabilities,
            application_key: None,
            bucket_ids: None,
            expiration_timestamp: None,
            name_prefix: None,
            options: Default::default(),
        }
    }

    chained! {
        with_application_key: application_key from ApplicationKey;
        with_bucket_ids: bucket_ids from Vec<BucketId>;
        with_expiration_timestamp: expiration_timestamp from Timestamp;
        with_name_prefix: name_prefix from String;
        with_options: options from Vec<String>;
    }
}
