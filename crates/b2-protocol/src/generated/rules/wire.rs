// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/wire.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{Level, Operation, Rule};

/// `wire.get-form`, a must: The call also works by GET, with its parameters percent-encoded
/// in the query.
pub static WIRE_GET_FORM: &Rule = &Rule {
    id: "wire.get-form",
    level: Level::Must,
    statement: "The call also works by GET, with its parameters percent-encoded in the query.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: calling the API",
            url: Some("https://www.backblaze.com/b2/docs/calling.html"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_keys",
            url: Some("https://www.backblaze.com/apidocs/b2-list-keys"),
        },
    ],
    operations: &[
        Operation::ListKeys,
        Operation::DeleteKey,
        Operation::CreateBucket,
        Operation::ListBuckets,
        Operation::UpdateBucket,
        Operation::DeleteBucket,
        Operation::GetBucketNotificationRules,
        Operation::GetUploadUrl,
        Operation::StartLargeFile,
        Operation::GetUploadPartUrl,
        Operation::CancelLargeFile,
        Operation::ListParts,
        Operation::ListUnfinishedLargeFiles,
        Operation::CopyPart,
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::GetFileInfo,
        Operation::HideFile,
    ],
    ..Rule::PLAIN
};

/// `wire.any-request-type`, a must: A POST body is read as JSON whether it is labelled as
/// JSON or as a form.
pub static WIRE_ANY_REQUEST_TYPE: &Rule = &Rule {
    id: "wire.any-request-type",
    level: Level::Must,
    statement: "A POST body is read as JSON whether it is labelled as JSON or as a form.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    ..Rule::PLAIN
};

/// `wire.json-content-type`, a must: A successful JSON response has the media type
/// `application/json`, and an error's JSON has no other.
pub static WIRE_JSON_CONTENT_TYPE: &Rule = &Rule {
    id: "wire.json-content-type",
    level: Level::Must,
    statement: "A successful JSON response has the media type `application/json`, and an error's JSON has no other.",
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
    ],
    ..Rule::PLAIN
};

/// `wire.success-status`, a must: Success is 200, or 206 for a range. There are no
/// redirects.
pub static WIRE_SUCCESS_STATUS: &Rule = &Rule {
    id: "wire.success-status",
    level: Level::Must,
    statement: "Success is 200, or 206 for a range. There are no redirects.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    ..Rule::PLAIN
};

/// `wire.urls`, a must: The URLs in responses are absolute, and those that take a path do
/// not end in `/`.
pub static WIRE_URLS: &Rule = &Rule {
    id: "wire.urls",
    level: Level::Must,
    statement: "The URLs in responses are absolute, and those that take a path do not end in `/`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "a v3 log-in of 2024 in rayoz12/rsvp-system",
            url: Some("https://github.com/rayoz12/rsvp-system"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: calling the API",
            url: Some("https://www.backblaze.com/b2/docs/calling.html"),
        },
    ],
    operations: &[
        Operation::AuthorizeAccount,
        Operation::GetUploadUrl,
        Operation::GetUploadPartUrl,
    ],
    ..Rule::PLAIN
};

/// `wire.unknown-path`, a should: An operation or API version that does not exist is
/// refused.
pub static WIRE_UNKNOWN_PATH: &Rule = &Rule {
    id: "wire.unknown-path",
    level: Level::Should,
    statement: "An operation or API version that does not exist is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Sdk,
        source: "Backblaze/b2-sdk-python",
        url: Some("https://github.com/Backblaze/b2-sdk-python"),
    }],
    refusal: Some(Refusal(&[Answer::Error(404, "not_found"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `wire.method`, a should: A call is made with one of its own methods.
pub static WIRE_METHOD: &Rule = &Rule {
    id: "wire.method",
    level: Level::Should,
    statement: "A call is made with one of its own methods.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[Answer::Error(405, "method_not_allowed"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `wire.wrong-host`, a should: A call that is sent to another of B2's hosts than its own is
/// refused.
pub static WIRE_WRONG_HOST: &Rule = &Rule {
    id: "wire.wrong-host",
    level: Level::Should,
    statement: "A call that is sent to another of B2's hosts than its own is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: calling the API",
        url: Some("https://www.backblaze.com/b2/docs/calling.html"),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    untested: Some("A server may serve every call from one host."),
    ..Rule::PLAIN
};

/// `wire.json-escapes`, a must: Text in JSON is UTF-8, may use `\u` escapes and surrogate
/// pairs, and is never percent-decoded.
pub static WIRE_JSON_ESCAPES: &Rule = &Rule {
    id: "wire.json-escapes",
    level: Level::Must,
    statement: "Text in JSON is UTF-8, may use `\\u` escapes and surrogate pairs, and is never percent-decoded.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "sibblegp/b2blaze#23",
            url: Some("https://github.com/sibblegp/b2blaze/issues/23"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: string encoding",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
        },
    ],
    ..Rule::PLAIN
};

/// `wire.test-mode`, a should: `X-Bz-Test-Mode` makes some uploads fail, some tokens expire
/// early, or a cap appear to be reached.
pub static WIRE_TEST_MODE: &Rule = &Rule {
    id: "wire.test-mode",
    level: Level::Should,
    statement: "`X-Bz-Test-Mode` makes some uploads fail, some tokens expire early, or a cap appear to be reached.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: integration checklist",
            url: Some("https://www.backblaze.com/docs/cloud-storage-integration-checklist"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    untested: Some("How often it strikes, and with which errors, is unknown."),
    ..Rule::PLAIN
};

/// `request.well-formed`, a must: The body of a JSON call is one JSON object in UTF-8.
pub static REQUEST_WELL_FORMED: &Rule = &Rule {
    id: "request.well-formed",
    level: Level::Must,
    statement: "The body of a JSON call is one JSON object in UTF-8.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: calling the API",
            url: Some("https://www.backblaze.com/b2/docs/calling.html"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")])),
    ..Rule::PLAIN
};

/// `request.required-field`, a must: Every required field or header is there, and is not
/// null.
pub static REQUEST_REQUIRED_FIELD: &Rule = &Rule {
    id: "request.required-field",
    level: Level::Must,
    statement: "Every required field or header is there, and is not null.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "ShareX/ShareX#3958",
            url: Some("https://github.com/ShareX/ShareX/issues/3958"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")])),
    ..Rule::PLAIN
};

/// `request.field-type`, a must: Each field has its own JSON type. A number in quotes is not
/// a number.
pub static REQUEST_FIELD_TYPE: &Rule = &Rule {
    id: "request.field-type",
    level: Level::Must,
    statement: "Each field has its own JSON type. A number in quotes is not a number.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "mtingers/backblaze-b2#8",
            url: Some("https://github.com/mtingers/backblaze-b2/issues/8"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `request.enum-value`, a must: A field with a fixed set of values has one of them.
pub static REQUEST_ENUM_VALUE: &Rule = &Rule {
    id: "request.enum-value",
    level: Level::Must,
    statement: "A field with a fixed set of values has one of them.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `request.null-is-absent`, a must: An optional field that is null is taken as absent.
pub static REQUEST_NULL_IS_ABSENT: &Rule = &Rule {
    id: "request.null-is-absent",
    level: Level::Must,
    statement: "An optional field that is null is taken as absent.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    ..Rule::PLAIN
};

/// `request.unknown-field`, a should: A request has no field that the call does not take.
pub static REQUEST_UNKNOWN_FIELD: &Rule = &Rule {
    id: "request.unknown-field",
    level: Level::Should,
    statement: "A request has no field that the call does not take.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "responses in the tests of synapticloop/backblaze-b2-java-api",
            url: Some("https://github.com/synapticloop/backblaze-b2-java-api"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "coryrwest/B2.NET#41",
            url: Some("https://github.com/coryrwest/B2.NET/issues/41"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")])),
    ..Rule::PLAIN
};

/// `request.duplicate-field`, a should: A request gives each field once.
pub static REQUEST_DUPLICATE_FIELD: &Rule = &Rule {
    id: "request.duplicate-field",
    level: Level::Should,
    statement: "A request gives each field once.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-python#98",
            url: Some("https://github.com/Backblaze/b2-sdk-python/issues/98"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-java",
            url: Some("https://github.com/Backblaze/b2-sdk-java"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")])),
    ..Rule::PLAIN
};

/// `request.malformed-file-id`, a should: A malformed file id is refused.
pub static REQUEST_MALFORMED_FILE_ID: &Rule = &Rule {
    id: "request.malformed-file-id",
    level: Level::Should,
    statement: "A malformed file id is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "b2_cancel_large_file refuses one.",
        url: None,
    }],
    operations: &[
        Operation::GetFileInfo,
        Operation::DownloadFileById,
        Operation::GetUploadPartUrl,
        Operation::FinishLargeFile,
        Operation::DeleteFileVersion,
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `request.unknown-bucket`, a must: The id of a bucket that does not exist is refused.
pub static REQUEST_UNKNOWN_BUCKET: &Rule = &Rule {
    id: "request.unknown-bucket",
    level: Level::Must,
    statement: "The id of a bucket that does not exist is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_get_upload_url",
        url: Some("https://www.backblaze.com/apidocs/b2-get-upload-url"),
    }],
    operations: &[
        Operation::GetUploadUrl,
        Operation::StartLargeFile,
        Operation::ListUnfinishedLargeFiles,
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::GetDownloadAuthorization,
        Operation::HideFile,
    ],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_bucket_id"),
        Answer::Error(400, "invalid_bucket_id"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `request.malformed-bucket-id`, a must: A malformed bucket id is refused.
pub static REQUEST_MALFORMED_BUCKET_ID: &Rule = &Rule {
    id: "request.malformed-bucket-id",
    level: Level::Must,
    statement: "A malformed bucket id is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_list_file_names",
        url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
    }],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions, Operation::HideFile],
    refusal: Some(Refusal(&[
        Answer::Error(400, "invalid_bucket_id"),
        Answer::Error(400, "bad_bucket_id"),
        Answer::Error(400, "bad_request"),
    ])),
    ..Rule::PLAIN
};

/// `request.other-account`, a should: An `accountId` that is not the caller's is refused.
pub static REQUEST_OTHER_ACCOUNT: &Rule = &Rule {
    id: "request.other-account",
    level: Level::Should,
    statement: "An `accountId` that is not the caller's is refused.",
    evidence: &[Evidence {
        kind: EvidenceKind::Observed,
        source: "Backblaze/b2-sdk-java#59",
        url: Some("https://github.com/Backblaze/b2-sdk-java/issues/59"),
    }],
    operations: &[
        Operation::CreateKey,
        Operation::ListKeys,
        Operation::CreateBucket,
        Operation::ListBuckets,
        Operation::UpdateBucket,
        Operation::DeleteBucket,
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `encoding.decoded`, a must: Names and info values in headers, paths and queries are
/// percent-decoded as UTF-8, however much of them was encoded.
pub static ENCODING_DECODED: &Rule = &Rule {
    id: "encoding.decoded",
    level: Level::Must,
    statement: "Names and info values in headers, paths and queries are percent-decoded as UTF-8, however much of them was encoded.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: string encoding",
        url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
    }],
    ..Rule::PLAIN
};

/// `encoding.plus`, a must: `+` means a space in headers and paths as well as in queries. A
/// plus sign is `%2B`.
pub static ENCODING_PLUS: &Rule = &Rule {
    id: "encoding.plus",
    level: Level::Must,
    statement: "`+` means a space in headers and paths as well as in queries. A plus sign is `%2B`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: string encoding",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    ..Rule::PLAIN
};

/// `encoding.unsafe-character`, a must: In a percent-encoded header or path, only letters,
/// digits and `._-/~!$'()*;=:@` stand for themselves.
pub static ENCODING_UNSAFE_CHARACTER: &Rule = &Rule {
    id: "encoding.unsafe-character",
    level: Level::Must,
    statement: "In a percent-encoded header or path, only letters, digits and `._-/~!$'()*;=:@` stand for themselves.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "yakovkhalinsky/backblaze-b2#3",
            url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/3"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "kurin/blazer#13",
            url: Some("https://github.com/kurin/blazer/issues/13"),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "microcompiler/backblaze#29",
            url: Some("https://github.com/microcompiler/backblaze/issues/29"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: string encoding",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `encoding.malformed`, a should: A `%` is followed by two hex digits, and the decoded
/// bytes are UTF-8.
pub static ENCODING_MALFORMED: &Rule = &Rule {
    id: "encoding.malformed",
    level: Level::Should,
    statement: "A `%` is followed by two hex digits, and the decoded bytes are UTF-8.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No name can be made of anything else.",
        url: None,
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `encoding.response`, a must: The name and the info values in a download's headers are
/// percent-encoded.
pub static ENCODING_RESPONSE: &Rule = &Rule {
    id: "encoding.response",
    level: Level::Must,
    statement: "The name and the info values in a download's headers are percent-encoded.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: string encoding",
        url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-string-encoding"),
    }],
    operations: &[Operation::DownloadFileById, Operation::DownloadFileByName],
    ..Rule::PLAIN
};
