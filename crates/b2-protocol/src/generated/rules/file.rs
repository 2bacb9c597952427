// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/file.yaml`.

use crate::rule::{Answer, Evidence, EvidenceKind, Refusal};
use crate::{ApiVersion, Date, Level, Operation, Profile, Rule};

/// `file.fields`, a must: A file object has the fields of its API version and action, each
/// of its own type.
pub static FILE_FIELDS: &Rule = &Rule {
    id: "file.fields",
    level: Level::Must,
    statement: "A file object has the fields of its API version and action, each of its own type.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v1 responses of 2016 in apache/libcloud",
            url: Some(
                "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
            ),
        },
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 responses of 2019 in the Python SDK's quick start",
            url: Some(
                "https://github.com/Backblaze/b2-sdk-python/blob/HEAD/doc/source/quick_start.rst",
            ),
        },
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: API versions",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
        },
    ],
    ..Rule::PLAIN
};

/// `file.id-length`, a must: A file id has from 1 to 200 characters.
pub static FILE_ID_LENGTH: &Rule = &Rule {
    id: "file.id-length",
    level: Level::Must,
    statement: "A file id has from 1 to 200 characters.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: files, earlier editions",
        url: Some("https://www.backblaze.com/b2/docs/files.html"),
    }],
    ..Rule::PLAIN
};

/// `file.upload`, a must: A file that was just uploaded or finished has the action `upload`
/// and a `contentSha1`.
pub static FILE_UPLOAD: &Rule = &Rule {
    id: "file.upload",
    level: Level::Must,
    statement: "A file that was just uploaded or finished has the action `upload` and a `contentSha1`.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::FinishLargeFile],
    ..Rule::PLAIN
};

/// `file.start`, a must: An unfinished large file has the action `start`, a length of 0,
/// `none` as its SHA-1 and no MD5.
pub static FILE_START: &Rule = &Rule {
    id: "file.start",
    level: Level::Must,
    statement: "An unfinished large file has the action `start`, a length of 0, `none` as its SHA-1 and no MD5.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_start_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
        },
    ],
    operations: &[
        Operation::StartLargeFile,
        Operation::ListUnfinishedLargeFiles,
        Operation::ListFileVersions,
    ],
    ..Rule::PLAIN
};

/// `file.hide`, a must: A hide marker has the action `hide`, a length of 0, the type
/// `application/x-bz-hide-marker` (or null on v1), the digests of empty content or null, and
/// no lock or encryption settings.
pub static FILE_HIDE: &Rule = &Rule {
    id: "file.hide",
    level: Level::Must,
    statement: "A hide marker has the action `hide`, a length of 0, the type `application/x-bz-hide-marker` (or null on v1), the digests of empty content or null, and no lock or encryption settings.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_hide_file",
            url: Some("https://www.backblaze.com/apidocs/b2-hide-file"),
        },
    ],
    operations: &[Operation::HideFile, Operation::ListFileVersions, Operation::GetFileInfo],
    ..Rule::PLAIN
};

/// `file.folder`, a must: A folder has no id, type, digests, lock or encryption settings,
/// and its length and time are 0.
pub static FILE_FOLDER: &Rule = &Rule {
    id: "file.folder",
    level: Level::Must,
    statement: "A folder has no id, type, digests, lock or encryption settings, and its length and time are 0.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "iterate-ch/cyberduck#14768",
            url: Some("https://github.com/iterate-ch/cyberduck/issues/14768"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_list_file_names",
            url: Some("https://www.backblaze.com/apidocs/b2-list-file-names"),
        },
    ],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions],
    ..Rule::PLAIN
};

/// `file.copy-listed`, a must: After the response of `b2_copy_file`, a copy has the action
/// `upload`.
pub static FILE_COPY_LISTED: &Rule = &Rule {
    id: "file.copy-listed",
    level: Level::Must,
    statement: "After the response of `b2_copy_file`, a copy has the action `upload`.",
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
    operations: &[Operation::ListFileNames, Operation::ListFileVersions, Operation::GetFileInfo],
    ..Rule::PLAIN
};

/// `file.not-replicated`, a must: A file that no replication rule covers has no
/// `replicationStatus`, or a null one.
pub static FILE_NOT_REPLICATED: &Rule = &Rule {
    id: "file.not-replicated",
    level: Level::Must,
    statement: "A file that no replication rule covers has no `replicationStatus`, or a null one.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v4 responses of 2026 in Backblaze/gists",
            url: Some("https://github.com/Backblaze/gists/tree/HEAD/NativeAPI/Responses"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_start_large_file",
            url: Some("https://www.backblaze.com/apidocs/b2-start-large-file"),
        },
    ],
    operations: &[
        Operation::StartLargeFile,
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::ListUnfinishedLargeFiles,
    ],
    ..Rule::PLAIN
};

/// `file.size`, a must: On v1, listed files and new hide markers have `size`, which equals
/// `contentLength`.
pub static FILE_SIZE: &Rule = &Rule {
    id: "file.size",
    level: Level::Must,
    statement: "On v1, listed files and new hide markers have `size`, which equals `contentLength`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v1 responses of 2016 in apache/libcloud",
            url: Some(
                "https://github.com/apache/libcloud/tree/HEAD/libcloud/test/storage/fixtures/backblaze_b2",
            ),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: API versions",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
        },
    ],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions, Operation::HideFile],
    versions: &[ApiVersion::V1],
    ..Rule::PLAIN
};

/// `file.no-size`, a should: From v2, files have no `size`.
pub static FILE_NO_SIZE: &Rule = &Rule {
    id: "file.no-size",
    level: Level::Should,
    statement: "From v2, files have no `size`.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: API versions",
            url: Some("https://www.backblaze.com/docs/cloud-storage-native-api-versions"),
        },
    ],
    operations: &[Operation::ListFileNames, Operation::ListFileVersions, Operation::HideFile],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    ..Rule::PLAIN
};

/// `part.fields`, a must: A part object has its file's id, its number, its size and its
/// SHA-1.
pub static PART_FIELDS: &Rule = &Rule {
    id: "part.fields",
    level: Level::Must,
    statement: "A part object has its file's id, its number, its size and its SHA-1.",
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
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_part",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-part"),
        },
    ],
    operations: &[Operation::UploadPart, Operation::CopyPart, Operation::ListParts],
    ..Rule::PLAIN
};

/// `part.number`, a must: Part numbers run from 1 to 10000.
pub static PART_NUMBER: &Rule = &Rule {
    id: "part.number",
    level: Level::Must,
    statement: "Part numbers run from 1 to 10000.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: large files",
        url: Some("https://www.backblaze.com/docs/cloud-storage-large-files"),
    }],
    operations: &[Operation::UploadPart, Operation::CopyPart],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `part.not-active`, a should: Parts can be added to, and listed for, only an unfinished
/// large file.
pub static PART_NOT_ACTIVE: &Rule = &Rule {
    id: "part.not-active",
    level: Level::Should,
    statement: "Parts can be added to, and listed for, only an unfinished large file.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "The calls are documented for unfinished files only.",
        url: None,
    }],
    operations: &[
        Operation::GetUploadPartUrl,
        Operation::UploadPart,
        Operation::CopyPart,
        Operation::ListParts,
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `file-name.not-empty`, a must: A file name is not empty.
pub static FILE_NAME_NOT_EMPTY: &Rule = &Rule {
    id: "file-name.not-empty",
    level: Level::Must,
    statement: "A file name is not empty.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: files, earlier editions",
        url: Some("https://www.backblaze.com/b2/docs/files.html"),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-name.length`, a must: A file name can have 1024 bytes of UTF-8, and no more.
pub static FILE_NAME_LENGTH: &Rule = &Rule {
    id: "file-name.length",
    level: Level::Must,
    statement: "A file name can have 1024 bytes of UTF-8, and no more.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: files",
        url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
    }],
    profiles: &[Profile::Current],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-name.control-characters`, a must: A file name has no character below U+0020, and no
/// DEL.
pub static FILE_NAME_CONTROL_CHARACTERS: &Rule = &Rule {
    id: "file-name.control-characters",
    level: Level::Must,
    statement: "A file name has no character below U+0020, and no DEL.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/B2_Command_Line_Tool#362",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/362"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
        },
    ],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-name.kept`, a must: A name is stored as it was given, with its case, its spaces and
/// any Unicode.
pub static FILE_NAME_KEPT: &Rule = &Rule {
    id: "file-name.kept",
    level: Level::Must,
    statement: "A name is stored as it was given, with its case, its spaces and any Unicode.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
        },
    ],
    ..Rule::PLAIN
};

/// `file-name.not-normalised`, a should: Names that differ only in case or in Unicode normal
/// form are different names.
pub static FILE_NAME_NOT_NORMALISED: &Rule = &Rule {
    id: "file-name.not-normalised",
    level: Level::Should,
    statement: "Names that differ only in case or in Unicode normal form are different names.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No folding is documented.",
        url: None,
    }],
    ..Rule::PLAIN
};

/// `file-name.relaxed`, a must: A name can start with `/` and can hold `\`.
pub static FILE_NAME_RELAXED: &Rule = &Rule {
    id: "file-name.relaxed",
    level: Level::Must,
    statement: "A name can start with `/` and can hold `\\`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/B2_Command_Line_Tool#1090",
            url: Some("https://github.com/Backblaze/B2_Command_Line_Tool/issues/1090"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
        },
    ],
    profiles: &[Profile::Current],
    ..Rule::PLAIN
};

/// `file-name.relaxed-slashes`, a should: A name can end in `/`, hold `//`, and have more
/// than 250 bytes between slashes.
pub static FILE_NAME_RELAXED_SLASHES: &Rule = &Rule {
    id: "file-name.relaxed-slashes",
    level: Level::Should,
    statement: "A name can end in `/`, hold `//`, and have more than 250 bytes between slashes.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: files",
        url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
    }],
    profiles: &[Profile::Current],
    ..Rule::PLAIN
};

/// `file-name.legacy-length`, a must: A file name can have 1000 bytes of UTF-8, and no more.
pub static FILE_NAME_LEGACY_LENGTH: &Rule = &Rule {
    id: "file-name.legacy-length",
    level: Level::Must,
    statement: "A file name can have 1000 bytes of UTF-8, and no more.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files, earlier editions",
            url: Some("https://www.backblaze.com/b2/docs/files.html"),
        },
        Evidence {
            kind: EvidenceKind::Sdk,
            source: "Backblaze/b2-sdk-python",
            url: Some("https://github.com/Backblaze/b2-sdk-python"),
        },
    ],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-name.legacy-slashes`, a must: A file name neither starts nor ends with `/`, and has
/// no `//`.
pub static FILE_NAME_LEGACY_SLASHES: &Rule = &Rule {
    id: "file-name.legacy-slashes",
    level: Level::Must,
    statement: "A file name neither starts nor ends with `/`, and has no `//`.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: files, earlier editions",
        url: Some("https://www.backblaze.com/b2/docs/files.html"),
    }],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-name.legacy-backslash`, a must: A file name has no `\`.
pub static FILE_NAME_LEGACY_BACKSLASH: &Rule = &Rule {
    id: "file-name.legacy-backslash",
    level: Level::Must,
    statement: "A file name has no `\\`.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "duplicati/duplicati#3214",
            url: Some("https://github.com/duplicati/duplicati/issues/3214"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files, earlier editions",
            url: Some("https://www.backblaze.com/b2/docs/files.html"),
        },
    ],
    profiles: &[Profile::Legacy],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `file-info.kept`, a must: File info comes back as it was given, whatever text its values
/// hold. At least 10 entries are accepted.
pub static FILE_INFO_KEPT: &Rule = &Rule {
    id: "file-info.kept",
    level: Level::Must,
    statement: "File info comes back as it was given, whatever text its values hold. At least 10 entries are accepted.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file information",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
            ),
        },
    ],
    ..Rule::PLAIN
};

/// `file-info.key-case`, a must: Info keys are stored in lower case.
pub static FILE_INFO_KEY_CASE: &Rule = &Rule {
    id: "file-info.key-case",
    level: Level::Must,
    statement: "Info keys are stored in lower case.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    ..Rule::PLAIN
};

/// `file-info.key-length`, a must: An info key has from 1 to 50 bytes.
pub static FILE_INFO_KEY_LENGTH: &Rule = &Rule {
    id: "file-info.key-length",
    level: Level::Must,
    statement: "An info key has from 1 to 50 bytes.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `file-info.key-characters`, a must: An info key has only the characters of an HTTP
/// header's name.
pub static FILE_INFO_KEY_CHARACTERS: &Rule = &Rule {
    id: "file-info.key-characters",
    level: Level::Must,
    statement: "An info key has only the characters of an HTTP header's name.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: file information",
            url: Some(
                "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
            ),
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

/// `file-info.reserved-key`, a must: The only info keys that start with `b2-` are the five
/// that set a download's headers.
pub static FILE_INFO_RESERVED_KEY: &Rule = &Rule {
    id: "file-info.reserved-key",
    level: Level::Must,
    statement: "The only info keys that start with `b2-` are the five that set a download's headers.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `file-info.header-grammar`, a must: The value of a `b2-` key follows the grammar of its
/// header, in RFC 2616 or RFC 6266.
pub static FILE_INFO_HEADER_GRAMMAR: &Rule = &Rule {
    id: "file-info.header-grammar",
    level: Level::Must,
    statement: "The value of a `b2-` key follows the grammar of its header, in RFC 2616 or RFC 6266.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `file-info.conventions`, a should: A client writes `src_last_modified_millis` as a
/// decimal number, and `large_file_sha1` as 40 hex digits.
pub static FILE_INFO_CONVENTIONS: &Rule = &Rule {
    id: "file-info.conventions",
    level: Level::Should,
    statement: "A client writes `src_last_modified_millis` as a decimal number, and `large_file_sha1` as 40 hex digits.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    untested: Some("It is advice to clients. Nothing says that B2 checks these values."),
    ..Rule::PLAIN
};

/// `file-info.size`, a must: A file's name and info fit in 7000 bytes of headers. How B2
/// counts is known only roughly.
pub static FILE_INFO_SIZE: &Rule = &Rule {
    id: "file-info.size",
    level: Level::Must,
    statement: "A file's name and info fit in 7000 bytes of headers. How B2 counts is known only roughly.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `file-info.protected-size`, a must: For an encrypted file, or in a bucket with Object
/// Lock, name and info fit in 2048 bytes.
pub static FILE_INFO_PROTECTED_SIZE: &Rule = &Rule {
    id: "file-info.protected-size",
    level: Level::Must,
    statement: "For an encrypted file, or in a bucket with Object Lock, name and info fit in 2048 bytes.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: file information",
        url: Some(
            "https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api",
        ),
    }],
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request"), Answer::AnyClientError])),
    ..Rule::PLAIN
};

/// `content-type.kept`, a must: A content type comes back as it was given, in its own case.
pub static CONTENT_TYPE_KEPT: &Rule = &Rule {
    id: "content-type.kept",
    level: Level::Must,
    statement: "A content type comes back as it was given, in its own case.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Tested,
            source: "Backblaze/blazer",
            url: Some("https://github.com/Backblaze/blazer"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
        },
    ],
    ..Rule::PLAIN
};

/// `content-type.resolved`, a must: `b2/x-auto` is resolved at once, and no response has it.
pub static CONTENT_TYPE_RESOLVED: &Rule = &Rule {
    id: "content-type.resolved",
    level: Level::Must,
    statement: "`b2/x-auto` is resolved at once, and no response has it.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
    ],
    since: Some(Date::new(2021, 11, 18)),
    ..Rule::PLAIN
};

/// `content-type.auto`, a must: `b2/x-auto` gives `text/plain` for a name that ends in
/// `.txt`, and `application/octet-stream` for one with no known extension.
pub static CONTENT_TYPE_AUTO: &Rule = &Rule {
    id: "content-type.auto",
    level: Level::Must,
    statement: "`b2/x-auto` gives `text/plain` for a name that ends in `.txt`, and `application/octet-stream` for one with no known extension.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "v2 traffic of 2021 and 2022 in rjframe/b2-client",
            url: Some("https://github.com/rjframe/b2-client/tree/HEAD/test_sessions"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: files",
            url: Some("https://www.backblaze.com/docs/cloud-storage-files"),
        },
    ],
    ..Rule::PLAIN
};

/// `content-type.invalid`, a should: A content type is text that a header can hold, and is
/// not empty. What else B2 asks of it is unknown.
pub static CONTENT_TYPE_INVALID: &Rule = &Rule {
    id: "content-type.invalid",
    level: Level::Should,
    statement: "A content type is text that a header can hold, and is not empty. What else B2 asks of it is unknown.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: introduction to the Native API",
        url: Some("https://www.backblaze.com/apidocs/introduction-to-the-b2-native-api"),
    }],
    refusal: Some(Refusal(&[Answer::Error(415, "unsupported_media_type"), Answer::AnyCode(400)])),
    ..Rule::PLAIN
};

/// `checksum.form`, a must: In a response a digest is hex, in lower case if the server
/// worked it out. A file's SHA-1 can also be `none`, or have `unverified:` before it.
pub static CHECKSUM_FORM: &Rule = &Rule {
    id: "checksum.form",
    level: Level::Must,
    statement: "In a response a digest is hex, in lower case if the server worked it out. A file's SHA-1 can also be `none`, or have `unverified:` before it.",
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
            kind: EvidenceKind::Observed,
            source: "rclone/rclone#3654",
            url: Some("https://github.com/rclone/rclone/issues/3654"),
        },
    ],
    ..Rule::PLAIN
};

/// `checksum.lower-case`, a should: A SHA-1 that the client gave comes back in lower case.
/// No recording shows what B2 makes of capitals.
pub static CHECKSUM_LOWER_CASE: &Rule = &Rule {
    id: "checksum.lower-case",
    level: Level::Should,
    statement: "A SHA-1 that the client gave comes back in lower case. No recording shows what B2 makes of capitals.",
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
    ..Rule::PLAIN
};

/// `checksum.malformed`, a must: A SHA-1 in a request is 40 hex digits. An upload can give a
/// word such as `hex_digits_at_end` or `do_not_verify` in its place.
pub static CHECKSUM_MALFORMED: &Rule = &Rule {
    id: "checksum.malformed",
    level: Level::Must,
    statement: "A SHA-1 in a request is 40 hex digits. An upload can give a word such as `hex_digits_at_end` or `do_not_verify` in its place.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "yakovkhalinsky/backblaze-b2#19",
            url: Some("https://github.com/yakovkhalinsky/backblaze-b2/issues/19"),
        },
        Evidence {
            kind: EvidenceKind::Documented,
            source: "Backblaze: b2_upload_file",
            url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::UploadPart, Operation::FinishLargeFile],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::Error(400, "part_sha1_mismatch"),
    ])),
    ..Rule::PLAIN
};

/// `checksum.response-only`, a should: An upload does not give `none` or `unverified:…`,
/// which belong to responses. Whether B2 takes them is unknown.
pub static CHECKSUM_RESPONSE_ONLY: &Rule = &Rule {
    id: "checksum.response-only",
    level: Level::Should,
    statement: "An upload does not give `none` or `unverified:…`, which belong to responses. Whether B2 takes them is unknown.",
    evidence: &[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No page offers them, though the TypeScript SDK's simulator takes them.",
        url: None,
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[
        Answer::Error(400, "bad_request"),
        Answer::AnyCode(400),
        Answer::Success,
    ])),
    ..Rule::PLAIN
};

/// `checksum.mismatch`, a must: An upload whose bytes do not have its SHA-1 is refused, and
/// nothing is stored.
pub static CHECKSUM_MISMATCH: &Rule = &Rule {
    id: "checksum.mismatch",
    level: Level::Must,
    statement: "An upload whose bytes do not have its SHA-1 is refused, and nothing is stored.",
    evidence: &[
        Evidence {
            kind: EvidenceKind::Observed,
            source: "Backblaze/b2-sdk-java#172",
            url: Some("https://github.com/Backblaze/b2-sdk-java/issues/172"),
        },
        Evidence {
            kind: EvidenceKind::Tested,
            source: "backblaze-labs/b2-sdk-typescript",
            url: Some("https://github.com/backblaze-labs/b2-sdk-typescript"),
        },
    ],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    refusal: Some(Refusal(&[Answer::Error(400, "bad_request")])),
    ..Rule::PLAIN
};

/// `checksum.at-end`, a must: With `hex_digits_at_end`, the body's last 40 bytes are the
/// digest. They are checked, and are not stored.
pub static CHECKSUM_AT_END: &Rule = &Rule {
    id: "checksum.at-end",
    level: Level::Must,
    statement: "With `hex_digits_at_end`, the body's last 40 bytes are the digest. They are checked, and are not stored.",
    evidence: &[Evidence {
        kind: EvidenceKind::Documented,
        source: "Backblaze: b2_upload_file",
        url: Some("https://www.backblaze.com/apidocs/b2-upload-file"),
    }],
    operations: &[Operation::UploadFile, Operation::UploadPart],
    ..Rule::PLAIN
};
