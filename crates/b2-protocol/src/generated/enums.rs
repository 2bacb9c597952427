// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The types that are one of some strings.

use crate::text::string_enum;

string_enum! {
    /// Who can download from a bucket.
    pub enum BucketType {
        /// Anyone.
        AllPublic = "allPublic",
        /// Only the holder of a token.
        AllPrivate = "allPrivate",
        /// It is private, and holds snapshots made in B2's console.
        Snapshot = "snapshot",
        /// Backblaze manages it.
        Restricted = "restricted",
        /// Backblaze manages it for sharing.
        Shared = "shared",
        /// Not a type. Alone in the filter of `b2_list_buckets`, it stands for every type.
        All = "all",
    }
}

string_enum! {
    /// A call that a CORS rule can allow.
    pub enum CorsOperation {
        /// Downloading by name.
        B2DownloadFileByName = "b2_download_file_by_name",
        /// Downloading by id.
        B2DownloadFileById = "b2_download_file_by_id",
        /// Uploading a file.
        B2UploadFile = "b2_upload_file",
        /// Uploading a part.
        B2UploadPart = "b2_upload_part",
        /// GET in the S3 API.
        S3Get = "s3_get",
        /// HEAD in the S3 API.
        S3Head = "s3_head",
        /// PUT in the S3 API.
        S3Put = "s3_put",
        /// POST in the S3 API.
        S3Post = "s3_post",
        /// DELETE in the S3 API.
        S3Delete = "s3_delete",
    }
}

string_enum! {
    /// Trouble that a client can ask for with the header `X-Bz-Test-Mode`, to test itself.
    pub enum TestMode {
        /// Some uploads fail. It is sent with the uploads.
        FailSomeUploads = "fail_some_uploads",
        /// Some tokens expire early. It is sent with the log-in.
        ExpireSomeAccountAuthorizationTokens = "expire_some_account_authorization_tokens",
        /// The account seems to have reached a cap. It is sent with the calls that upload.
        ForceCapExceeded = "force_cap_exceeded",
    }
}

string_enum! {
    /// What an entry stands for.
    pub enum Action {
        /// A stored file.
        Upload = "upload",
        /// A large file that is neither finished nor cancelled.
        Start = "start",
        /// A marker that hides the older versions of its name.
        Hide = "hide",
        /// All the names that share a start, in a listing with a delimiter.
        Folder = "folder",
        /// A file just copied. Listings show it as `upload`.
        Copy = "copy",
    }
}

string_enum! {
    /// How far a file's replication has come.
    pub enum ReplicationStatus matched by eq_ignore_ascii_case {
        /// It waits to be replicated.
        Pending = "PENDING",
        /// It has been replicated.
        Completed = "COMPLETED",
        /// It could not be replicated.
        Failed = "FAILED",
        /// It is itself the replica.
        Replica = "REPLICA",
    }
}

string_enum! {
    /// Where a copy gets its content type and file info.
    pub enum MetadataDirective {
        /// From the source.
        Copy = "COPY",
        /// From the request.
        Replace = "REPLACE",
    }
}

string_enum! {
    /// One thing that a key may do.
    pub enum Capability {
        /// List keys.
        ListKeys = "listKeys",
        /// Create keys.
        WriteKeys = "writeKeys",
        /// Delete keys.
        DeleteKeys = "deleteKeys",
        /// List buckets.
        ListBuckets = "listBuckets",
        /// List every bucket's name through the S3 API.
        ListAllBucketNames = "listAllBucketNames",
        /// Read bucket settings through the S3 API.
        ReadBuckets = "readBuckets",
        /// Create and update buckets.
        WriteBuckets = "writeBuckets",
        /// Delete buckets.
        DeleteBuckets = "deleteBuckets",
        /// Read a bucket's default encryption.
        ReadBucketEncryption = "readBucketEncryption",
        /// Set a bucket's default encryption.
        WriteBucketEncryption = "writeBucketEncryption",
        /// Read a bucket's Object Lock settings.
        ReadBucketRetentions = "readBucketRetentions",
        /// Change a bucket's Object Lock settings.
        WriteBucketRetentions = "writeBucketRetentions",
        /// Read a bucket's replication settings.
        ReadBucketReplications = "readBucketReplications",
        /// Change a bucket's replication settings.
        WriteBucketReplications = "writeBucketReplications",
        /// Read a bucket's notification rules.
        ReadBucketNotifications = "readBucketNotifications",
        /// Set a bucket's notification rules.
        WriteBucketNotifications = "writeBucketNotifications",
        /// Read a bucket's logging settings. No native call needs it.
        ReadBucketLogging = "readBucketLogging",
        /// Change a bucket's logging settings. No native call needs it.
        WriteBucketLogging = "writeBucketLogging",
        /// Read lifecycle rules. No native call needs it.
        ReadBucketLifecycleRules = "readBucketLifecycleRules",
        /// Change lifecycle rules. No native call needs it.
        WriteBucketLifecycleRules = "writeBucketLifecycleRules",
        /// List names, versions and unfinished files.
        ListFiles = "listFiles",
        /// Download files and read their details.
        ReadFiles = "readFiles",
        /// Make download tokens.
        ShareFiles = "shareFiles",
        /// Upload, copy and hide files.
        WriteFiles = "writeFiles",
        /// Delete versions.
        DeleteFiles = "deleteFiles",
        /// Read a version's retention.
        ReadFileRetentions = "readFileRetentions",
        /// Set a version's retention.
        WriteFileRetentions = "writeFileRetentions",
        /// Read a version's legal hold.
        ReadFileLegalHolds = "readFileLegalHolds",
        /// Set a version's legal hold.
        WriteFileLegalHolds = "writeFileLegalHolds",
        /// End a governance retention early.
        BypassGovernance = "bypassGovernance",
    }
}

string_enum! {
    /// Something that happens in a bucket. A `*` covers every type of its kind, future ones too.
    pub enum EventType {
        /// A file is made in any way.
        ObjectCreatedAny = "b2:ObjectCreated:*",
        /// A file is uploaded whole.
        ObjectCreatedUpload = "b2:ObjectCreated:Upload",
        /// A large file is finished.
        ObjectCreatedMultipartUpload = "b2:ObjectCreated:MultipartUpload",
        /// A file is copied.
        ObjectCreatedCopy = "b2:ObjectCreated:Copy",
        /// A replica arrives whole.
        ObjectCreatedReplica = "b2:ObjectCreated:Replica",
        /// A replica arrives in parts.
        ObjectCreatedMultipartReplica = "b2:ObjectCreated:MultipartReplica",
        /// A version is deleted in any way.
        ObjectDeletedAny = "b2:ObjectDeleted:*",
        /// A client deletes a version.
        ObjectDeletedDelete = "b2:ObjectDeleted:Delete",
        /// A lifecycle rule deletes a version.
        ObjectDeletedLifecycleRule = "b2:ObjectDeleted:LifecycleRule",
        /// A name is hidden in any way.
        HideMarkerCreatedAny = "b2:HideMarkerCreated:*",
        /// A client hides a name.
        HideMarkerCreatedHide = "b2:HideMarkerCreated:Hide",
        /// A lifecycle rule hides a name.
        HideMarkerCreatedLifecycleRule = "b2:HideMarkerCreated:LifecycleRule",
        /// A multipart upload of any kind is started.
        MultipartUploadCreatedAny = "b2:MultipartUploadCreated:*",
        /// An S3 upload is started with Live Read.
        MultipartUploadCreatedLiveRead = "b2:MultipartUploadCreated:LiveRead",
    }
}

string_enum! {
    /// How events are delivered.
    pub enum TargetType {
        /// By HTTPS POST.
        Webhook = "webhook",
    }
}

string_enum! {
    /// Whose key encrypts a file.
    pub enum EncryptionMode {
        /// B2's key.
        SseB2 = "SSE-B2",
        /// A key that the client sends with each call.
        SseC = "SSE-C",
        /// No key. Only requests have it; a response has null.
        None = "none",
    }
}

string_enum! {
    /// The cipher of an encrypted file.
    pub enum EncryptionAlgorithm {
        /// AES with a key of 256 bits.
        Aes256 = "AES256",
    }
}

string_enum! {
    /// Who can end a retention early.
    pub enum RetentionMode {
        /// A key with `bypassGovernance`.
        Governance = "governance",
        /// Nobody.
        Compliance = "compliance",
    }
}

string_enum! {
    /// Whether a version is kept with no end date.
    pub enum LegalHold {
        /// It cannot be deleted.
        On = "on",
        /// The hold was lifted.
        Off = "off",
    }
}

string_enum! {
    /// The unit of a default retention.
    pub enum PeriodUnit {
        /// Days.
        Days = "days",
        /// Years.
        Years = "years",
    }
}
