// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/transfer.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Level, Operation, Rule};

/// `upload.length-required`, a must: An upload has a `Content-Length`, and is not chunked.
pub static UPLOAD_LENGTH_REQUIRED: &Rule = &Rule {
    id: "upload.length-required",
    level: Level::Must,
    statement: "An upload has a `Content-Length`, and is not chunked.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "yakovkhalinsky/backblaze-b2#31",
            url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/31"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(411, "length_required"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `upload.post-only`, a must: An upload is a POST.
pub static UPLOAD_POST_ONLY: &Rule = &Rule {
    id: "upload.post-only",
    level: Level::Must,
    statement: "An upload is a POST.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(405, "method_not_allowed")])),
    ..Rule::PLAIN
};

/// `upload.expect-continue`, a must: An upload can have `Expect: 100-continue`.
pub static UPLOAD_EXPECT_CONTINUE: &Rule = &Rule {
    id: "upload.expect-continue",
    level: Level::Must,
    statement: "An upload can have `Expect: 100-continue`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/b2-sdk-java",
        url: Some("https://github.com/Backblaze/b2-sdk-java"),
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload.one-at-a-time`, a should: Of two uploads that overlap with one token, one is
/// refused.
pub static UPLOAD_ONE_AT_A_TIME: &Rule = &Rule {
    id: "upload.one-at-a-time",
    level: Level::Should,
    statement: "Of two uploads that overlap with one token, one is refused.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "kothar/go-backblaze#9",
            url: Some("https://github.com/kothar/go-backblaze/issues/9"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-python#79",
            url: Some("https://github.com/Backblaze/b2-sdk-python/issues/79"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[
        Answer::Error(400, "auth_token_limit"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `upload.token-scope`, a must: An upload token is good only for the bucket or large file
/// that it was issued for.
pub static UPLOAD_TOKEN_SCOPE: &Rule = &Rule {
    id: "upload.token-scope",
    level: Level::Must,
    statement: "An upload token is good only for the bucket or large file that it was issued for.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(401, "bad_auth_token"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `upload.cut-off`, a must: An upload that breaks off stores nothing.
pub static UPLOAD_CUT_OFF: &Rule = &Rule {
    id: "upload.cut-off",
    level: Level::Must,
    statement: "An upload that breaks off stores nothing.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: integration checklist",
            url: Some("https://www.backblaze.com/docs/cloud-storage-integration-checklist"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    ..Rule::PLAIN
};

/// `upload.too-large`, a must: One upload takes 5000000000 bytes, and no more than 5 GiB.
pub static UPLOAD_TOO_LARGE: &Rule = &Rule {
    id: "upload.too-large",
    level: Level::Must,
    statement: "One upload takes 5000000000 bytes, and no more than 5 GiB.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: large files",
        url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    untested: Some("It takes over 5 GB of traffic."),
    ..Rule::PLAIN
};

/// `upload-time.custom`, a must: A custom upload time becomes the file's `uploadTimestamp`.
pub static UPLOAD_TIME_CUSTOM: &Rule = &Rule {
    id: "upload-time.custom",
    level: Level::Must,
    statement: "A custom upload time becomes the file's `uploadTimestamp`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile, Operation::StartLargeFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `upload-time.invalid`, a must: A custom upload time is not negative, and is not in the
/// future.
pub static UPLOAD_TIME_INVALID: &Rule = &Rule {
    id: "upload-time.invalid",
    level: Level::Must,
    statement: "A custom upload time is not negative, and is not in the future.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile, Operation::StartLargeFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[
        Answer::Error(400, "custom_timestamp_invalid"),
        Answer::Error(400, "custom_timestamp_not_allowed"),
    ])),
    ..Rule::PLAIN
};

/// `upload-time.not-allowed`, a must: An account for which Backblaze has not allowed custom
/// upload times cannot use them.
pub static UPLOAD_TIME_NOT_ALLOWED: &Rule = &Rule {
    id: "upload-time.not-allowed",
    level: Level::Must,
    statement: "An account for which Backblaze has not allowed custom upload times cannot use them.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile, Operation::StartLargeFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "custom_timestamp_not_allowed")])),
    untested: Some("The setting is outside the API."),
    ..Rule::PLAIN
};

/// `copy.range`, a must: With `range`, just those bytes are copied, both ends included.
pub static COPY_RANGE: &Rule = &Rule {
    id: "copy.range",
    level: Level::Must,
    statement: "With `range`, just those bytes are copied, both ends included.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    ..Rule::PLAIN
};

/// `copy.malformed-range`, a should: A `range` has the form of an HTTP byte range.
pub static COPY_MALFORMED_RANGE: &Rule = &Rule {
    id: "copy.malformed-range",
    level: Level::Should,
    statement: "A `range` has the form of an HTTP byte range.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No other form is documented.",
        url: None,
    }],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `copy.range-outside`, a must: A range that starts beyond the source is refused.
pub static COPY_RANGE_OUTSIDE: &Rule = &Rule {
    id: "copy.range-outside",
    level: Level::Must,
    statement: "A range that starts beyond the source is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(416, "range_not_satisfiable")])),
    ..Rule::PLAIN
};

/// `copy.source-not-found`, a must: A source that does not exist is refused.
pub static COPY_SOURCE_NOT_FOUND: &Rule = &Rule {
    id: "copy.source-not-found",
    level: Level::Must,
    statement: "A source that does not exist is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found")])),
    ..Rule::PLAIN
};

/// `copy.read-capability`, a must: Copying from a private bucket needs `readFiles`.
pub static COPY_READ_CAPABILITY: &Rule = &Rule {
    id: "copy.read-capability",
    level: Level::Must,
    statement: "Copying from a private bucket needs `readFiles`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_copy_file",
        url: Some("https://www.backblaze.com/apidocs/b2-copy-file"),
    }],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized")])),
    ..Rule::PLAIN
};

/// `copy.too-large`, a must: One copy takes 5000000000 bytes, and no more than 5 GiB.
pub static COPY_TOO_LARGE: &Rule = &Rule {
    id: "copy.too-large",
    level: Level::Must,
    statement: "One copy takes 5000000000 bytes, and no more than 5 GiB.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#3991",
            url: Some("https://github.com/rclone/rclone/issues/3991"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::CopyFile, Operation::CopyPart],
    refusal: Some(Refusal(&[
        Answer::Error(400, "source_too_large"),
        Answer::Error(400, "bad_request"),
    ])),
    untested: Some("It takes a stored file of over 5 GB."),
    ..Rule::PLAIN
};

/// `download.headers`, a must: A download's headers give the version's id, name, type, SHA-1
/// and upload time, the length of the body, and `Accept-Ranges`.
pub static DOWNLOAD_HEADERS: &Rule = &Rule {
    id: "download.headers",
    level: Level::Must,
    statement: "A download's headers give the version's id, name, type, SHA-1 and upload time, the length of the body, and `Accept-Ranges`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2020 in keichan34/b2_client",
            url: Some(
                "https://github.com/keichan34/b2_client/tree/HEAD/test/fixtures/vcr_cassettes",
            ),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.head`, a must: HEAD gives the status and headers that GET would, and no body.
pub static DOWNLOAD_HEAD: &Rule = &Rule {
    id: "download.head",
    level: Level::Must,
    statement: "HEAD gives the status and headers that GET would, and no body.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2020 in keichan34/b2_client",
            url: Some(
                "https://github.com/keichan34/b2_client/tree/HEAD/test/fixtures/vcr_cassettes",
            ),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.info-headers`, a must: Each ordinary info key comes back as an `X-Bz-Info-`
/// header, and sets no other.
pub static DOWNLOAD_INFO_HEADERS: &Rule = &Rule {
    id: "download.info-headers",
    level: Level::Must,
    statement: "Each ordinary info key comes back as an `X-Bz-Info-` header, and sets no other.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-python#357",
            url: Some("https://github.com/Backblaze/b2-sdk-python/issues/357"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.standard-headers`, a must: Each `b2-` info key comes back as its standard
/// header, and not as `X-Bz-Info-`.
pub static DOWNLOAD_STANDARD_HEADERS: &Rule = &Rule {
    id: "download.standard-headers",
    level: Level::Must,
    statement: "Each `b2-` info key comes back as its standard header, and not as `X-Bz-Info-`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file information",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
            ),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.bucket-cache-control`, a must: The bucket's `Cache-Control` info sets that
/// header, unless the file or the request does.
pub static DOWNLOAD_BUCKET_CACHE_CONTROL: &Rule = &Rule {
    id: "download.bucket-cache-control",
    level: Level::Must,
    statement: "The bucket's `Cache-Control` info sets that header, unless the file or the request does.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: buckets",
        url: Some("https://www.backblaze.com/docs/cloud-storage-buckets"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.as-stored`, a must: The bytes are sent as they were stored, even if the file is
/// marked as compressed.
pub static DOWNLOAD_AS_STORED: &Rule = &Rule {
    id: "download.as-stored",
    level: Level::Must,
    statement: "The bytes are sent as they were stored, even if the file is marked as compressed.",
    evidence: &[Evidence {
        kind: EvidenceKind::Tested,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.override`, a must: A `b2…` parameter sets its header in place of the stored
/// value.
pub static DOWNLOAD_OVERRIDE: &Rule = &Rule {
    id: "download.override",
    level: Level::Must,
    statement: "A `b2…` parameter sets its header in place of the stored value.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.override-grammar`, a should: A `b2…` parameter follows the grammar of its
/// header.
pub static DOWNLOAD_OVERRIDE_GRAMMAR: &Rule = &Rule {
    id: "download.override-grammar",
    level: Level::Should,
    statement: "A `b2…` parameter follows the grammar of its header.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[
        Operation::DownloadFileById,
        Operation::DownloadFileByName,
        Operation::GetDownloadAuthorization,
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `download.override-needs-token`, a must: A `b2…` parameter needs a token, even on a
/// public bucket.
pub static DOWNLOAD_OVERRIDE_NEEDS_TOKEN: &Rule = &Rule {
    id: "download.override-needs-token",
    level: Level::Must,
    statement: "A `b2…` parameter needs a token, even on a public bucket.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `download.public`, a must: A file in a public bucket can be downloaded with no token.
pub static DOWNLOAD_PUBLIC: &Rule = &Rule {
    id: "download.public",
    level: Level::Must,
    statement: "A file in a public bucket can be downloaded with no token.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.private`, a must: A file in a private bucket cannot be downloaded with no
/// token.
pub static DOWNLOAD_PRIVATE: &Rule = &Rule {
    id: "download.private",
    level: Level::Must,
    statement: "A file in a private bucket cannot be downloaded with no token.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_download_file_by_id",
        url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(401, "unauthorized"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `download.range`, a must: A range gives 206 with just those bytes, cut off at the file's
/// end, and with the SHA-1 of the whole file.
pub static DOWNLOAD_RANGE: &Rule = &Rule {
    id: "download.range",
    level: Level::Must,
    statement: "A range gives 206 with just those bytes, cut off at the file's end, and with the SHA-1 of the whole file.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.content-range`, a must: A 206 has a `Content-Range` that agrees with its
/// length.
pub static DOWNLOAD_CONTENT_RANGE: &Rule = &Rule {
    id: "download.content-range",
    level: Level::Must,
    statement: "A 206 has a `Content-Range` that agrees with its length.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_download_file_by_id",
            url: Some("https://www.backblaze.com/apidocs/b2-download-file-by-id"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.open-range`, a should: The ranges `bytes=a-` and `bytes=-n` work as in HTTP.
pub static DOWNLOAD_OPEN_RANGE: &Rule = &Rule {
    id: "download.open-range",
    level: Level::Should,
    statement: "The ranges `bytes=a-` and `bytes=-n` work as in HTTP.",
    evidence: &[Evidence { kind: EvidenceKind::Inferred, source: "HTTP defines them.", url: None }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.whole-range`, a must: A range that covers the file gives all of it, with 200 as
/// B2 does, or with 206.
pub static DOWNLOAD_WHOLE_RANGE: &Rule = &Rule {
    id: "download.whole-range",
    level: Level::Must,
    statement: "A range that covers the file gives all of it, with 200 as B2 does, or with 206.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "backblaze-b2-samples/cloudflare-b2#7",
            url: Some("https://github.com/backblaze-b2-samples/cloudflare-b2/issues/7"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-python#247",
            url: Some("https://github.com/Backblaze/b2-sdk-python/issues/247"),
        },
    ],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};

/// `download.range-outside`, a must: A range that starts at or beyond the file's size is
/// refused, as every range of an empty file is.
pub static DOWNLOAD_RANGE_OUTSIDE: &Rule = &Rule {
    id: "download.range-outside",
    level: Level::Must,
    statement: "A range that starts at or beyond the file's size is refused, as every range of an empty file is.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "Backblaze/B2_Command_Line_Tool#590",
        url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/590"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    refusal: Some(Refusal(&[Answer::Error(416, "range_not_satisfiable")])),
    ..Rule::PLAIN
};

/// `download.malformed-range`, a should: A `Range` that cannot be read is ignored.
pub static DOWNLOAD_MALFORMED_RANGE: &Rule = &Rule {
    id: "download.malformed-range",
    level: Level::Should,
    statement: "A `Range` that cannot be read is ignored.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "HTTP asks for it, and B2 documents 416 for well-formed ranges only.",
        url: None,
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};
