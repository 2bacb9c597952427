// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/protection.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Profile, Rule};

/// `encryption.algorithm`, a must: An encryption setting with a mode names its algorithm.
pub static ENCRYPTION_ALGORITHM: &Rule = &Rule {
    id: "encryption.algorithm",
    level: Level::Must,
    statement: "An encryption setting with a mode names its algorithm.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-mcp",
            url: Some("https://github.com/backblaze-labs/b2-mcp"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `encryption.sse-b2`, a must: A file stored with SSE-B2 says so in its object and its
/// download, and is read with no key.
pub static ENCRYPTION_SSE_B2: &Rule = &Rule {
    id: "encryption.sse-b2",
    level: Level::Must,
    statement: "A file stored with SSE-B2 says so in its object and its download, and is read with no key.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `encryption.sse-c`, a must: A file stored with SSE-C says so, and its key downloads and
/// copies it. A download echoes the algorithm and the key's MD5.
pub static ENCRYPTION_SSE_C: &Rule = &Rule {
    id: "encryption.sse-c",
    level: Level::Must,
    statement: "A file stored with SSE-C says so, and its key downloads and copies it. A download echoes the algorithm and the key's MD5.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `encryption.key-not-returned`, a must: No response holds an SSE-C key.
pub static ENCRYPTION_KEY_NOT_RETURNED: &Rule = &Rule {
    id: "encryption.key-not-returned",
    level: Level::Must,
    statement: "No response holds an SSE-C key.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: server-side encryption",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
        ),
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `encryption.customer-key-form`, a should: SSE-C comes with a key of 32 bytes and that
/// key's MD5, and not together with SSE-B2.
pub static ENCRYPTION_CUSTOMER_KEY_FORM: &Rule = &Rule {
    id: "encryption.customer-key-form",
    level: Level::Should,
    statement: "SSE-C comes with a key of 32 bytes and that key's MD5, and not together with SSE-B2.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: server-side encryption",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
        ),
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `encryption.key-required`, a must: An SSE-C file can be neither downloaded nor copied
/// without a key.
pub static ENCRYPTION_KEY_REQUIRED: &Rule = &Rule {
    id: "encryption.key-required",
    level: Level::Must,
    statement: "An SSE-C file can be neither downloaded nor copied without a key.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[
        Operation::DownloadFileById,
        Operation::DownloadFileByName,
        Operation::CopyFile,
        Operation::CopyPart,
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `encryption.wrong-key`, a must: An SSE-C file can be neither downloaded nor copied with
/// another key.
pub static ENCRYPTION_WRONG_KEY: &Rule = &Rule {
    id: "encryption.wrong-key",
    level: Level::Must,
    statement: "An SSE-C file can be neither downloaded nor copied with another key.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[
        Operation::DownloadFileById,
        Operation::DownloadFileByName,
        Operation::CopyFile,
        Operation::CopyPart,
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(403, "access_denied")])),
    ..Rule::PLAIN
};

/// `encryption.part-key`, a must: Each part of an SSE-C large file comes with the key with
/// which the file was started.
pub static ENCRYPTION_PART_KEY: &Rule = &Rule {
    id: "encryption.part-key",
    level: Level::Must,
    statement: "Each part of an SSE-C large file comes with the key with which the file was started.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_part",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
    }],
    operations: &[Operation::UploadPart, Operation::CopyPart],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `encryption.bucket-default`, a must: A bucket's default encryption reads back, and
/// applies to uploads and copies that ask for none.
pub static ENCRYPTION_BUCKET_DEFAULT: &Rule = &Rule {
    id: "encryption.bucket-default",
    level: Level::Must,
    statement: "A bucket's default encryption reads back, and applies to uploads and copies that ask for none.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: server-side encryption",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
        ),
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `encryption.default-not-customer`, a must: SSE-C cannot be a bucket's default.
pub static ENCRYPTION_DEFAULT_NOT_CUSTOMER: &Rule = &Rule {
    id: "encryption.default-not-customer",
    level: Level::Must,
    statement: "SSE-C cannot be a bucket's default.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: server-side encryption",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
            ),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `encryption.on-by-default`, a should: A bucket's default is SSE-B2 unless it is set, and
/// a null mode resets it to that. The change reaches accounts gradually.
pub static ENCRYPTION_ON_BY_DEFAULT: &Rule = &Rule {
    id: "encryption.on-by-default",
    level: Level::Should,
    statement: "A bucket's default is SSE-B2 unless it is set, and a null mode resets it to that. The change reaches accounts gradually.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: server-side encryption",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-server-side-encryption-with-the-native-api",
        ),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    profiles: &[Profile::Current],
    since: Some(Date::new(2026, 9, 14)),
    ..Rule::PLAIN
};

/// `encryption.default-none`, a should: `none` is no longer a bucket's default encryption. A
/// server may still accept it.
pub static ENCRYPTION_DEFAULT_NONE: &Rule = &Rule {
    id: "encryption.default-none",
    level: Level::Should,
    statement: "`none` is no longer a bucket's default encryption. A server may still accept it.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    profiles: &[Profile::Current],
    since: Some(Date::new(2026, 9, 14)),
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};

/// `encryption.legacy-off-by-default`, a must: A bucket has no default encryption unless it
/// is set, and a null mode or `none` turns it off.
pub static ENCRYPTION_LEGACY_OFF_BY_DEFAULT: &Rule = &Rule {
    id: "encryption.legacy-off-by-default",
    level: Level::Must,
    statement: "A bucket has no default encryption unless it is set, and a null mode or `none` turns it off.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    profiles: &[Profile::Legacy],
    ..Rule::PLAIN
};

/// `lock.enable`, a must: Object Lock can be turned on in a new or an existing bucket, and
/// turning it on again is no error.
pub static LOCK_ENABLE: &Rule = &Rule {
    id: "lock.enable",
    level: Level::Must,
    statement: "Object Lock can be turned on in a new or an existing bucket, and turning it on again is no error.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
    ],
    operations: &[Operation::CreateBucket, Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `lock.never-off`, a must: Object Lock cannot be turned off.
pub static LOCK_NEVER_OFF: &Rule = &Rule {
    id: "lock.never-off",
    level: Level::Must,
    statement: "Object Lock cannot be turned off.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(400, "file_lock_conflict"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `lock.replication-source`, a must: Object Lock cannot be turned on in a bucket that is a
/// replication source.
pub static LOCK_REPLICATION_SOURCE: &Rule = &Rule {
    id: "lock.replication-source",
    level: Level::Must,
    statement: "Object Lock cannot be turned on in a bucket that is a replication source.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(400, "source_replication_conflict"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `lock.bucket-without-lock`, a must: A retention, a default retention or a legal hold
/// needs a bucket with Object Lock.
pub static LOCK_BUCKET_WITHOUT_LOCK: &Rule = &Rule {
    id: "lock.bucket-without-lock",
    level: Level::Must,
    statement: "A retention, a default retention or a legal hold needs a bucket with Object Lock.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
    ],
    operations: &[
        Operation::UpdateBucket,
        Operation::UploadFile,
        Operation::StartLargeFile,
        Operation::CopyFile,
        Operation::UpdateFileRetention,
        Operation::UpdateFileLegalHold,
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bucket_missing_file_lock")])),
    ..Rule::PLAIN
};

/// `lock.default-retention`, a must: A default retention reads back as it was set, and a
/// null mode removes it.
pub static LOCK_DEFAULT_RETENTION: &Rule = &Rule {
    id: "lock.default-retention",
    level: Level::Must,
    statement: "A default retention reads back as it was set, and a null mode removes it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: Object Lock",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
            ),
        },
    ],
    operations: &[Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `lock.default-retention-period`, a must: A default retention with a mode has a period of
/// at least 1 unit.
pub static LOCK_DEFAULT_RETENTION_PERIOD: &Rule = &Rule {
    id: "lock.default-retention-period",
    level: Level::Must,
    statement: "A default retention with a mode has a period of at least 1 unit.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: Object Lock",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
        ),
    }],
    operations: &[Operation::UpdateBucket],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `lock.default-applies`, a must: A default retention covers the files that are stored
/// after it is set, and not the earlier ones.
pub static LOCK_DEFAULT_APPLIES: &Rule = &Rule {
    id: "lock.default-applies",
    level: Level::Must,
    statement: "A default retention covers the files that are stored after it is set, and not the earlier ones.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: Object Lock",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-enable-object-lock-with-the-native-api",
        ),
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `lock.on-new-file`, a must: A retention or legal hold that is given for a new file is
/// stored with it.
pub static LOCK_ON_NEW_FILE: &Rule = &Rule {
    id: "lock.on-new-file",
    level: Level::Must,
    statement: "A retention or legal hold that is given for a new file is stored with it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/B2_Command_Line_Tool",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::StartLargeFile, Operation::CopyFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `lock.unset`, a must: A version that was never locked has a retention of nulls and a null
/// legal hold, in any bucket.
pub static LOCK_UNSET: &Rule = &Rule {
    id: "lock.unset",
    level: Level::Must,
    statement: "A version that was never locked has a retention of nulls and a null legal hold, in any bucket.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
    ],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `lock.new-file-capability`, a must: Locking a new file needs `writeFileRetentions` or
/// `writeFileLegalHolds`, and that is checked before the bucket's Object Lock.
pub static LOCK_NEW_FILE_CAPABILITY: &Rule = &Rule {
    id: "lock.new-file-capability",
    level: Level::Must,
    statement: "Locking a new file needs `writeFileRetentions` or `writeFileLegalHolds`, and that is checked before the bucket's Object Lock.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::UploadFile, Operation::StartLargeFile, Operation::CopyFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `lock.past-retention`, a must: A new file's retention ends in the future.
pub static LOCK_PAST_RETENTION: &Rule = &Rule {
    id: "lock.past-retention",
    level: Level::Must,
    statement: "A new file's retention ends in the future.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/B2_Command_Line_Tool",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool"),
    }],
    operations: &[Operation::UploadFile, Operation::StartLargeFile, Operation::CopyFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "retain_until_timestamp_must_be_in_future")])),
    ..Rule::PLAIN
};

/// `lock.incomplete-retention`, a should: A retention has both a mode and an end, or
/// neither.
pub static LOCK_INCOMPLETE_RETENTION: &Rule = &Rule {
    id: "lock.incomplete-retention",
    level: Level::Should,
    statement: "A retention has both a mode and an end, or neither.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Half of one means nothing.",
        url: None,
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `lock.unknown-version`, a should: A lock can be changed only on a stored version that has
/// this name and this id.
pub static LOCK_UNKNOWN_VERSION: &Rule = &Rule {
    id: "lock.unknown-version",
    level: Level::Should,
    statement: "A lock can be changed only on a stored version that has this name and this id.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "There is nothing to lock.",
        url: None,
    }],
    operations: &[Operation::UpdateFileRetention, Operation::UpdateFileLegalHold],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "file_not_present"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `lock.metadata-exceeded`, a should: A version whose name and info take more than 2048
/// bytes cannot be locked later.
pub static LOCK_METADATA_EXCEEDED: &Rule = &Rule {
    id: "lock.metadata-exceeded",
    level: Level::Should,
    statement: "A version whose name and info take more than 2048 bytes cannot be locked later.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_update_file_retention",
        url: Some("https://www.backblaze.com/apidocs/b2-update-file-retention"),
    }],
    operations: &[Operation::UpdateFileRetention, Operation::UpdateFileLegalHold],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "metadata_exceeded")])),
    untested: Some("A bucket that encrypts by default takes no such version."),
    ..Rule::PLAIN
};

/// `lock.download-headers`, a must: A download shows the version's retention and legal hold
/// to a key that may read them. For another key it names the withheld headers in
/// `X-Bz-Client-Unauthorized-To-Read`.
pub static LOCK_DOWNLOAD_HEADERS: &Rule = &Rule {
    id: "lock.download-headers",
    level: Level::Must,
    statement: "A download shows the version's retention and legal hold to a key that may read them. For another key it names the withheld headers in `X-Bz-Client-Unauthorized-To-Read`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};
