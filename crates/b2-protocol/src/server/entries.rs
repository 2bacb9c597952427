//! Constructors whose results have all that today's rules ask for.

use crate::types::{
    AccountId, Action, Allowed, Bucket, BucketId, BucketName, BucketType, ContentSha1, ContentType,
    Encryption, File, FileId, FileLockConfiguration, FileName, Guarded, Part, Retention, Sha1,
    StorageApi, Timestamp,
};
use crate::{Profile, limits, texts};

/// The account and the bucket that a file belongs to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Owner {
    account: AccountId,
    bucket: BucketId,
}

impl Owner {
    /// The owner of the files in this bucket.
    pub fn new(account: AccountId, bucket: BucketId) -> Self {
        Self { account, bucket }
    }
}

impl File {
    /// An uploaded file, with no info, lock or encryption. A large file's digest is
    /// [`ContentSha1::None`]. For the answer to a copy, set `action` to [`Action::Copy`].
    pub fn stored(
        owner: &Owner,
        id: FileId,
        name: FileName,
        time: Timestamp,
        content_type: ContentType,
        length: u64,
        sha1: ContentSha1,
    ) -> Self {
        let mut file = Self::started(owner, id, name, time, content_type).with_content_sha1(sha1);
        (file.action, file.content_length) = (Action::Upload, length);
        file
    }

    /// An unfinished large file, with no info, lock or encryption.
    ///
    /// [`ContentType::auto`] becomes `application/octet-stream`, here and in [`stored`](Self::stored).
    /// Look at the name's extension first, if the server is to choose as B2 does.
    pub fn started(
        owner: &Owner,
        id: FileId,
        name: FileName,
        time: Timestamp,
        content_type: ContentType,
    ) -> Self {
        let is_auto = content_type == texts::AUTO_CONTENT_TYPE;
        Self::entry(owner, Action::Start, name)
            .with_file_id(id)
            .with_upload_timestamp(time)
            .with_content_type(if is_auto {
                "application/octet-stream".into()
            } else {
                content_type
            })
            .with_content_sha1(ContentSha1::None)
            .with_file_retention(Guarded::readable(Some(Retention::default())))
            .with_legal_hold(Guarded::readable(None))
            .with_server_side_encryption(Encryption::default())
    }

    /// A marker that hides a name.
    pub fn hide_marker(owner: &Owner, id: FileId, name: FileName, time: Timestamp) -> Self {
        Self::entry(owner, Action::Hide, name)
            .with_file_id(id)
            .with_upload_timestamp(time)
            .with_content_type(texts::HIDE_MARKER_CONTENT_TYPE)
            .with_content_sha1(texts::EMPTY_SHA1)
            .with_content_md5(texts::EMPTY_MD5)
    }

    /// A folder in a listing. Its name ends with the delimiter.
    pub fn folder(owner: &Owner, name: FileName) -> Self {
        Self::entry(owner, Action::Folder, name)
    }

    fn entry(owner: &Owner, action: Action, name: FileName) -> Self {
        Self::new(action, name)
            .with_account_id(owner.account.clone())
            .with_bucket_id(owner.bucket.clone())
    }
}

impl Part {
    /// A part that has been uploaded or copied, with no encryption.
    pub fn stored(file: FileId, number: u32, time: Timestamp, length: u64, sha1: Sha1) -> Self {
        Self::new(file, number, length, ContentSha1::Verified(sha1))
            .with_upload_timestamp(time)
            .with_server_side_encryption(Encryption::default())
    }
}

impl Bucket {
    /// A bucket just made with no settings. The profile says whether it encrypts by default.
    pub fn created(
        account: AccountId,
        id: BucketId,
        name: BucketName,
        bucket_type: BucketType,
        profile: Profile,
    ) -> Self {
        let encryption = profile.encrypts_by_default().then(Encryption::sse_b2).unwrap_or_default();
        Self::new(account, id, name, bucket_type)
            .with_default_server_side_encryption(Guarded::readable(Some(encryption)))
            .with_file_lock_configuration(Guarded::readable(Some(FileLockConfiguration::new(
                false,
            ))))
            .with_replication_configuration(Guarded::readable(None))
            .with_options([texts::S3_OPTION.to_owned()])
            .with_revision(limits::FIRST_BUCKET_REVISION)
    }
}

impl StorageApi {
    /// A server that takes every call at one URL, with B2's part sizes.
    pub fn at(url: &str, allowed: Allowed) -> Self {
        let url = url.trim_end_matches('/');
        Self::new(url, url, limits::RECOMMENDED_PART_BYTES, limits::MINIMUM_PART_BYTES, allowed)
            .with_s3_api_url(url)
    }
}
