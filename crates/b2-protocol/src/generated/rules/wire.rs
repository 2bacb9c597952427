// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/wire.yaml`.

use super::evidence::{
    DOCUMENTED_API_INTRODUCTION, DOCUMENTED_B2_GET_UPLOAD_URL, DOCUMENTED_B2_LIST_FILE_NAMES,
    DOCUMENTED_B2_LIST_KEYS, DOCUMENTED_CALLING, DOCUMENTED_CHECKLIST, DOCUMENTED_STRING_ENCODING,
    MEASURED_MCP_2026_06_09, OBSERVED_APACHE_OPENDAL_5997_2025, OBSERVED_BACKBLAZE_B2_SDK_JAVA_59,
    OBSERVED_BACKBLAZE_B2_SDK_PYTHON_98, OBSERVED_CORYRWEST_B2_NET_41, OBSERVED_KOPIA_2021,
    OBSERVED_KURIN_BLAZER_13, OBSERVED_MICROCOMPILER_BACKBLAZE_29,
    OBSERVED_MTINGERS_BACKBLAZE_B2_8, OBSERVED_SHARE_X_SHARE_X_3958, OBSERVED_SIBBLEGP_B2BLAZE_23,
    OBSERVED_SYNAPTICLOOP, OBSERVED_TRAFFIC_2020, OBSERVED_TRAFFIC_2022, OBSERVED_TRAFFIC_2024,
    OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_3, SDK_JAVA_SDK, SDK_PYTHON_SDK, TESTED_PYTHON_SDK,
};
use crate::rule::Answer;
use crate::{Evidence, EvidenceKind, Operation, Rule};

/// `wire.get-form`, a must: The call also works by GET, with its parameters percent-encoded
/// in the query.
pub static WIRE_GET_FORM: &Rule = &Rule::must("wire.get-form")
    .says("The call also works by GET, with its parameters percent-encoded in the query.")
    .cites(&[DOCUMENTED_CALLING, DOCUMENTED_B2_LIST_KEYS])
    .about(&[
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
    ]);

/// `wire.any-request-type`, a must: A POST body is read as JSON whether it is labelled as
/// JSON or as a form.
pub static WIRE_ANY_REQUEST_TYPE: &Rule = &Rule::must("wire.any-request-type")
    .says("A POST body is read as JSON whether it is labelled as JSON or as a form.")
    .cites(&[DOCUMENTED_CALLING]);

/// `wire.json-content-type`, a must: A successful JSON response has the media type
/// `application/json`, and an error's JSON has no other.
pub static WIRE_JSON_CONTENT_TYPE: &Rule = &Rule::must("wire.json-content-type")
    .says("A successful JSON response has the media type `application/json`, and an error's JSON has no other.")
    .cites(&[OBSERVED_TRAFFIC_2020, OBSERVED_TRAFFIC_2022]);

/// `wire.success-status`, a must: Success is 200, or 206 for a range. There are no
/// redirects.
pub static WIRE_SUCCESS_STATUS: &Rule = &Rule::must("wire.success-status")
    .says("Success is 200, or 206 for a range. There are no redirects.")
    .cites(&[DOCUMENTED_CALLING]);

/// `wire.urls`, a must: The URLs in responses are absolute, and those that take a path do
/// not end in `/`.
pub static WIRE_URLS: &Rule = &Rule::must("wire.urls")
    .says("The URLs in responses are absolute, and those that take a path do not end in `/`.")
    .cites(&[OBSERVED_TRAFFIC_2022, OBSERVED_TRAFFIC_2024, DOCUMENTED_CALLING])
    .about(&[Operation::AuthorizeAccount, Operation::GetUploadUrl, Operation::GetUploadPartUrl]);

/// `wire.unknown-path`, a should: An operation or API version that does not exist is
/// refused.
pub static WIRE_UNKNOWN_PATH: &Rule = &Rule::should("wire.unknown-path")
    .says("An operation or API version that does not exist is refused.")
    .cites(&[SDK_PYTHON_SDK])
    .refused_with(&[Answer::Error(404, "not_found"), Answer::AnyClientError]);

/// `wire.method`, a should: A call is made with one of its own methods.
pub static WIRE_METHOD: &Rule = &Rule::should("wire.method")
    .says("A call is made with one of its own methods.")
    .cites(&[DOCUMENTED_API_INTRODUCTION])
    .refused_with(&[Answer::Error(405, "method_not_allowed"), Answer::AnyClientError]);

/// `wire.wrong-host`, a should: A call that is sent to another of B2's hosts than its own is
/// refused. The API's host also serves a HEAD by name.
pub static WIRE_WRONG_HOST: &Rule = &Rule::should("wire.wrong-host")
    .says("A call that is sent to another of B2's hosts than its own is refused. The API's host also serves a HEAD by name.")
    .cites(&[DOCUMENTED_CALLING, SDK_PYTHON_SDK])
    .refused_with(&[Answer::Error(400, "bad_request")])
    .untested_because("A server may serve every call from one host.");

/// `wire.json-escapes`, a must: Text in JSON is UTF-8, may use `\u` escapes and surrogate
/// pairs, and is never percent-decoded.
pub static WIRE_JSON_ESCAPES: &Rule = &Rule::must("wire.json-escapes")
    .says("Text in JSON is UTF-8, may use `\\u` escapes and surrogate pairs, and is never percent-decoded.")
    .cites(&[OBSERVED_SIBBLEGP_B2BLAZE_23, DOCUMENTED_STRING_ENCODING]);

/// `wire.test-mode`, a should: `X-Bz-Test-Mode` makes some uploads fail, some tokens expire
/// early, or a cap appear to be reached.
pub static WIRE_TEST_MODE: &Rule = &Rule::should("wire.test-mode")
    .says("`X-Bz-Test-Mode` makes some uploads fail, some tokens expire early, or a cap appear to be reached.")
    .cites(&[DOCUMENTED_CHECKLIST, SDK_JAVA_SDK])
    .untested_because("How often it strikes, and with which errors, is unknown.");

/// `request.well-formed`, a must: The body of a JSON call is a JSON object in UTF-8. It is
/// not empty.
pub static REQUEST_WELL_FORMED: &Rule = &Rule::must("request.well-formed")
    .says("The body of a JSON call is a JSON object in UTF-8. It is not empty.")
    .cites(&[DOCUMENTED_CALLING, SDK_JAVA_SDK])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")]);

/// `request.trailing-text`, a should: Nothing but white space follows the JSON. Whether B2
/// minds is unknown.
pub static REQUEST_TRAILING_TEXT: &Rule = &Rule::should("request.trailing-text")
    .says("Nothing but white space follows the JSON. Whether B2 minds is unknown.")
    .cites(&[Evidence {
        kind: EvidenceKind::Inferred,
        source: "Of the two stream readers in Backblaze's JSON library, one refuses it.",
        url: None,
        date: None,
    }])
    .refused_with(&[
        Answer::Error(400, "bad_request"),
        Answer::Error(400, "bad_json"),
        Answer::Success,
    ]);

/// `request.query-pairs`, a must: In the query of a JSON call each name has a `=` after it,
/// even if its value is empty.
pub static REQUEST_QUERY_PAIRS: &Rule = &Rule::must("request.query-pairs")
    .says("In the query of a JSON call each name has a `=` after it, even if its value is empty.")
    .cites(&[OBSERVED_APACHE_OPENDAL_5997_2025])
    .refused_with(&[Answer::Error(400, "bad_request")]);

/// `request.required-field`, a must: Every required field or header is there, and is not
/// null.
pub static REQUEST_REQUIRED_FIELD: &Rule = &Rule::must("request.required-field")
    .says("Every required field or header is there, and is not null.")
    .cites(&[OBSERVED_SHARE_X_SHARE_X_3958, SDK_JAVA_SDK])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")]);

/// `request.field-type`, a must: Each field has its own JSON type. A number in quotes is not
/// a number.
pub static REQUEST_FIELD_TYPE: &Rule = &Rule::must("request.field-type")
    .says("Each field has its own JSON type. A number in quotes is not a number.")
    .cites(&[OBSERVED_MTINGERS_BACKBLAZE_B2_8, SDK_JAVA_SDK])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `request.enum-value`, a must: A field with a fixed set of values has one of them.
pub static REQUEST_ENUM_VALUE: &Rule = &Rule::must("request.enum-value")
    .says("A field with a fixed set of values has one of them.")
    .cites(&[DOCUMENTED_API_INTRODUCTION])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `request.null-is-absent`, a must: An optional field that is null is taken as absent.
pub static REQUEST_NULL_IS_ABSENT: &Rule = &Rule::must("request.null-is-absent")
    .says("An optional field that is null is taken as absent.")
    .cites(&[OBSERVED_TRAFFIC_2022, TESTED_PYTHON_SDK]);

/// `request.unknown-field`, a must: A request has no field that the call does not take, at
/// the top or nested.
pub static REQUEST_UNKNOWN_FIELD: &Rule = &Rule::must("request.unknown-field")
    .says("A request has no field that the call does not take, at the top or nested.")
    .cites(&[
        OBSERVED_SYNAPTICLOOP,
        OBSERVED_CORYRWEST_B2_NET_41,
        MEASURED_MCP_2026_06_09,
        SDK_JAVA_SDK,
    ])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")]);

/// `request.duplicate-field`, a should: A request gives each field once.
pub static REQUEST_DUPLICATE_FIELD: &Rule = &Rule::should("request.duplicate-field")
    .says("A request gives each field once.")
    .cites(&[OBSERVED_BACKBLAZE_B2_SDK_PYTHON_98, SDK_JAVA_SDK])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::Error(400, "bad_json")]);

/// `request.malformed-file-id`, a should: A malformed file id is refused. That has been seen
/// of `b2_get_file_info`.
pub static REQUEST_MALFORMED_FILE_ID: &Rule = &Rule::should("request.malformed-file-id")
    .says("A malformed file id is refused. That has been seen of `b2_get_file_info`.")
    .cites(&[OBSERVED_KOPIA_2021])
    .about(&[
        Operation::GetFileInfo,
        Operation::DownloadFileById,
        Operation::GetUploadPartUrl,
        Operation::FinishLargeFile,
        Operation::DeleteFileVersion,
    ])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `request.unknown-bucket`, a must: The id of a bucket that does not exist is refused.
pub static REQUEST_UNKNOWN_BUCKET: &Rule = &Rule::must("request.unknown-bucket")
    .says("The id of a bucket that does not exist is refused.")
    .cites(&[DOCUMENTED_B2_GET_UPLOAD_URL])
    .about(&[
        Operation::GetUploadUrl,
        Operation::StartLargeFile,
        Operation::ListUnfinishedLargeFiles,
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::GetDownloadAuthorization,
        Operation::HideFile,
    ])
    .refused_with(&[
        Answer::Error(400, "bad_bucket_id"),
        Answer::Error(400, "invalid_bucket_id"),
        Answer::Error(400, "bad_request"),
    ]);

/// `request.malformed-bucket-id`, a must: A malformed bucket id is refused.
pub static REQUEST_MALFORMED_BUCKET_ID: &Rule = &Rule::must("request.malformed-bucket-id")
    .says("A malformed bucket id is refused.")
    .cites(&[DOCUMENTED_B2_LIST_FILE_NAMES])
    .about(&[Operation::ListFileNames, Operation::ListFileVersions, Operation::HideFile])
    .refused_with(&[
        Answer::Error(400, "invalid_bucket_id"),
        Answer::Error(400, "bad_bucket_id"),
        Answer::Error(400, "bad_request"),
    ]);

/// `request.other-account`, a should: An `accountId` that is not the caller's is refused.
pub static REQUEST_OTHER_ACCOUNT: &Rule = &Rule::should("request.other-account")
    .says("An `accountId` that is not the caller's is refused.")
    .cites(&[OBSERVED_BACKBLAZE_B2_SDK_JAVA_59])
    .about(&[
        Operation::CreateKey,
        Operation::ListKeys,
        Operation::CreateBucket,
        Operation::ListBuckets,
        Operation::UpdateBucket,
        Operation::DeleteBucket,
    ])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyClientError]);

/// `encoding.decoded`, a must: Names and info values in headers, paths and queries are
/// percent-decoded as UTF-8, however much of them was encoded.
pub static ENCODING_DECODED: &Rule = &Rule::must("encoding.decoded")
    .says("Names and info values in headers, paths and queries are percent-decoded as UTF-8, however much of them was encoded.")
    .cites(&[DOCUMENTED_STRING_ENCODING]);

/// `encoding.plus`, a must: `+` means a space in headers and paths as well as in queries. A
/// plus sign is `%2B`.
pub static ENCODING_PLUS: &Rule = &Rule::must("encoding.plus")
    .says("`+` means a space in headers and paths as well as in queries. A plus sign is `%2B`.")
    .cites(&[DOCUMENTED_STRING_ENCODING, SDK_PYTHON_SDK]);

/// `encoding.unsafe-character`, a must: In a percent-encoded header or path, only letters,
/// digits and `._-/~!$'()*;=:@` stand for themselves.
pub static ENCODING_UNSAFE_CHARACTER: &Rule = &Rule::must("encoding.unsafe-character")
    .says("In a percent-encoded header or path, only letters, digits and `._-/~!$'()*;=:@` stand for themselves.")
    .cites(&[
        OBSERVED_YAKOVKHALINSKY_BACKBLAZE_B2_3,
        OBSERVED_KURIN_BLAZER_13,
        OBSERVED_MICROCOMPILER_BACKBLAZE_29,
        DOCUMENTED_STRING_ENCODING,
    ])
    .refused_with(&[Answer::Error(400, "bad_request")]);

/// `encoding.malformed`, a should: A `%` is followed by two hex digits, and the decoded
/// bytes are UTF-8.
pub static ENCODING_MALFORMED: &Rule = &Rule::should("encoding.malformed")
    .says("A `%` is followed by two hex digits, and the decoded bytes are UTF-8.")
    .cites(&[Evidence {
        kind: EvidenceKind::Inferred,
        source: "No name can be made of anything else.",
        url: None,
        date: None,
    }])
    .refused_with(&[Answer::Error(400, "bad_request"), Answer::AnyCode(400)]);

/// `encoding.response`, a must: The name and the info values in a download's headers are
/// percent-encoded.
pub static ENCODING_RESPONSE: &Rule = &Rule::must("encoding.response")
    .says("The name and the info values in a download's headers are percent-encoded.")
    .cites(&[DOCUMENTED_STRING_ENCODING])
    .about(&[Operation::DownloadFileById, Operation::DownloadFileByName]);
