// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types of `spec/types/transfer.yaml`.

use serde::{Deserialize, Serialize};

use super::common::FileId;
use super::file::{ContentType, FileName};
use super::protection::{Encryption, Retention};
use crate::enums::{LegalHold, ReplicationStatus};
use crate::setters::chained;
use crate::types::{ContentRange, ContentSha1, FileInfo, Timestamp};

/// What the headers of a download say. The content is the response's body.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Download {
    /// The version's id.
    pub file_id: FileId,

    /// The file's name.
    pub file_name: FileName,

    /// The media type: the request's override, or else the stored one.
    pub content_type: ContentType,

    /// The SHA-1 of the whole file, even if the response holds a range.
    pub content_sha1: ContentSha1,

    /// The bytes in this response. An HTTP library that decompresses the body drops it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_length: Option<u64>,

    /// When the upload began. Responses from before 2018-09-13 can lack it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upload_timestamp: Option<Timestamp>,

    /// The file's info, but for the `b2-` keys, which have become standard headers.
    #[serde(default, deserialize_with = "crate::wire::null_as_default")]
    pub file_info: FileInfo,

    /// Which bytes a partial response holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_range: Option<ContentRange>,

    /// The override, or else the file's setting, or else the bucket's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cache_control: Option<String>,

    /// The override, or else the file's setting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_disposition: Option<String>,

    /// The override, or else the file's setting. The content is sent as stored.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_encoding: Option<String>,

    /// The override, or else the file's setting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub content_language: Option<String>,

    /// The override, or else the file's setting.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expires: Option<String>,

    /// How the file is encrypted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub server_side_encryption: Option<Encryption>,

    /// The version's retention, if it has one and the key may read it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_retention: Option<Retention>,

    /// The version's legal hold, if it has one and the key may read it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub legal_hold: Option<LegalHold>,

    /// The lock headers that were withheld, joined by commas.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unauthorized_to_read: Option<String>,

    /// Present if a replication rule covers the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replication_status: Option<ReplicationStatus>,
}

impl Download {
    /// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
    pub fn new(
        file_id: FileId,
        file_name: FileName,
        content_type: ContentType,
        content_sha1: ContentSha1,
    ) -> Self {
        Self {
            file_id,
            file_name,
            content_type,
            content_sha1,
            content_length: None,
            upload_timestamp: None,
            file_info: Default::default(),
            content_range: None,
            cache_control: None,
            content_disposition: None,
            content_encoding: None,
            content_language: None,
            expires: None,
            server_side_encryption: None,
            file_retention: None,
            legal_hold: None,
            unauthorized_to_read: None,
            replication_status: None,
        }
    }

    chained! {
        with_content_length: content_length = u64;
        with_upload_timestamp: upload_timestamp from Timestamp;
        with_file_info: file_info from FileInfo;
        with_content_range: content_range from ContentRange;
        with_cache_control: cache_control from String;
        with_content_disposition: content_disposition from String;
        with_content_encoding: content_encoding from String;
        with_content_language: content_language from String;
        with_expires: expires from String;
        with_server_side_encryption: server_side_encryption from Encryption;
        with_file_retention: file_retention from Retention;
        with_legal_hold: legal_hold from LegalHold;
        with_unauthorized_to_read: unauthorized_to_read from String;
        with_replication_status: replication_status from ReplicationStatus;
    }
}
