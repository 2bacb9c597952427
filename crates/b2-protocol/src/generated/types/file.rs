// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/file.yaml`.

use serde::{Deserialize, Serialize};

use super::common::{AccountId, BucketId, FileId, Guarded};
use super::protection::{Encryption, Retention};
use crate::checks::name::name_type;
use crate::enums::{Action, LegalHold, ReplicationStatus};
use crate::limits;
use crate::setters::chained;
use crate::text::id_type;
use crate::types::{ContentSha1, FileInfo, Md5, Timestamp};

name_type! {
    /// The name of a file. A `/` in it is only a convention, and names sort by their bytes.
    pub struct FileName checked by crate::model::FILE_NAME;
}

id_type! {
    /// A file's media type. In a request, `b2/x-auto` has B2 choose it from the name's
    /// extension.
    pub struct ContentType;
}

/// A version of a file, a hide marker, an unfinished large file or a folder. `action` says
/// which.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct File {
    /// The account that owns it. Listings on v1 leave it out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account_id: Option<AccountId>,

    /// What the entry stands for.
    pub action: Action,

    /// The bucket that holds it. Listings on v1 leave it out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bucket_id: Option<BucketId>,

    /// The stored bytes. It is 0 for all but a stored file.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub content_length: u64,

    /// The content's MD5, if B2 has one. Large files have none.
    pub content_md5: Option<Md5>,

    /// The content's SHA-1. It is `none` or null for a large file.
    pub content_sha1: Option<ContentSha1>,

    /// The media type. Null for a folder.
    pub content_type: Option<ContentType>,

    /// The id of this version. Null for a folder.
    pub file_id: Option<FileId>,

    /// The names and values given with the upload.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub file_info: FileInfo,

    /// The whole name. A folder's ends with the delimiter.
    pub file_name: FileName,

    /// The version's retention. Markers and folders have none. Responses from before 2021-05-11
    /// can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_retention: Option<Guarded<Retention>>,

    /// The version's legal hold. Markers and folders have none. Responses from before 2021-05-11
    /// can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legal_hold: Option<Guarded<LegalHold>>,

    /// Present if a replication rule covers the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replication_status: Option<ReplicationStatus>,

    /// How the content is encrypted. Markers and folders have none. Responses from before
    /// 2021-03-05 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,

    /// When the upload began. It is 0 for a folder, and where an early v1 response lacks it.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub upload_timestamp: Timestamp,
}

impl File {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(action: Action, file_name: FileName) -> Self {
        Self {
            account_id: None,
            action,
            bucket_id: None,
            content_length: Default::default(),
            content_md5: None,
            content_sha1: None,
            content_type: None,
            file_id: None,
            file_info: Default::default(),
            file_name,
            file_retention: None,
            legal_hold: None,
            replication_status: None,
            server_side_encryption: None,
            upload_timestamp: Default::default(),
        }
    }

    chained! {
        with_account_id: account_id from AccountId;
        with_bucket_id: bucket_id from BucketId;
        with_content_length: content_length = u64;
        with_content_md5: content_md5 from Md5;
        with_content_sha1: content_sha1 from ContentSha1;
        with_content_type: content_type from ContentType;
        with_file_id: file_id from FileId;
        with_file_info: file_info from FileInfo;
        with_file_retention: file_retention from Guarded<Retention>;
        with_legal_hold: legal_hold from Guarded<LegalHold>;
        with_replication_status: replication_status from ReplicationStatus;
        with_server_side_encryption: server_side_encryption from Encryption;
        with_upload_timestamp: upload_timestamp from Timestamp;
    }
}

/// One stored part of a large file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Part {
    /// The large file.
    pub file_id: FileId,

    /// The part's place in the file.
    pub part_number: u32,

    /// The part's size in bytes.
    pub content_length: u64,

    /// The part's SHA-1.
    pub content_sha1: ContentSha1,

    /// The part's MD5, if B2 has one.
    pub content_md5: Option<Md5>,

    /// How the part is encrypted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,

    /// When the part was stored. A listing can give another time than the upload did. Responses
    /// from before 2018-08-30 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upload_timestamp: Option<Timestamp>,
}

impl Part {
    /// The most that `part_number` can be: [`limits::PART_NUMBER`].
    pub const MAX_PART_NUMBER: u32 = limits::PART_NUMBER as u32;

    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        file_id: FileId,
        part_number: u32,
        content_length: u64,
        content_sha1: ContentSha1,
    ) -> Self {
        Self {
            file_id,
            part_number,
            content_length,
            content_sha1,
            content_md5: None,
            server_side_encryption: None,
            upload_timestamp: None,
        }
    }

    chained! {
        with_content_md5: content_md5 from Md5;
        with_server_side_encryption: server_side_encryption from Encryption;
        with_upload_timestamp: upload_timestamp from Timestamp;
    }
}
