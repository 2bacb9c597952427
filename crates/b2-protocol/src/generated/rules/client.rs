// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The rules of `spec/rules/client.yaml`.

use super::evidence::{
    DOCUMENTED_API_INTRODUCTION, DOCUMENTED_B2_LIST_FILE_NAMES, DOCUMENTED_CALLING,
    DOCUMENTED_CHECKLIST, DOCUMENTED_VERSIONS, OBSERVED_BACKBLAZE_B2_SDK_PYTHON_79,
    OBSERVED_BACKBLAZE_B2_SDK_PYTHON_509, OBSERVED_DUPLICACY, OBSERVED_FOG_FOG_BACKBLAZE_31,
    OBSERVED_KOTHAR_GO_BACKBLAZE_9, OBSERVED_KURIN_BLAZER_34, OBSERVED_MICROCOMPILER_BACKBLAZE_10,
    OBSERVED_MICROCOMPILER_BACKBLAZE_19, OBSERVED_RCLONE_RCLONE_310, OBSERVED_RCLONE_RCLONE_3465,
    OBSERVED_RCLONE_RCLONE_3990, OBSERVED_RCLONE_RCLONE_8315, OBSERVED_RESTIC_RESTIC_3544,
    SDK_BACKBLAZE_B2_SDK_PYTHON_526, SDK_GO_SDK, SDK_HARNESS, SDK_JAVA_SDK, SDK_PYTHON_SDK,
};
use crate::{Operation, Rule};

/// `client.true-success`, a must: A client reports success only if it has done all its work,
/// whatever went wrong on the way.
pub static CLIENT_TRUE_SUCCESS: &Rule = &Rule::must("client.true-success")
    .says("A client reports success only if it has done all its work, whatever went wrong on the way.")
    .cites(&[SDK_HARNESS])
    .for_clients(true);

/// `client.upload-retry`, a must: When the upload of a file or a part gets a 408 or any 5xx,
/// or its connection fails, breaks or stalls, a client sends it again. If only the response
/// was lost, that can leave two versions.
pub static CLIENT_UPLOAD_RETRY: &Rule = &Rule::must("client.upload-retry")
    .says("When the upload of a file or a part gets a 408 or any 5xx, or its connection fails, breaks or stalls, a client sends it again. If only the response was lost, that can leave two versions.")
    .cites(&[DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .about(&[Operation::UploadFile, Operation::UploadPart])
    .for_clients(true);

/// `client.new-upload-url`, a must: After such a failure a client does not use that upload
/// URL and its token again. It gets another.
pub static CLIENT_NEW_UPLOAD_URL: &Rule = &Rule::must("client.new-upload-url")
    .says("After such a failure a client does not use that upload URL and its token again. It gets another.")
    .cites(&[OBSERVED_RCLONE_RCLONE_3465, DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .about(&[Operation::UploadFile, Operation::UploadPart])
    .for_clients(true);

/// `client.upload-token`, a must: When an upload gets a 401 for its token, a client gets a
/// new upload URL and sends it again.
pub static CLIENT_UPLOAD_TOKEN: &Rule = &Rule::must("client.upload-token")
    .says("When an upload gets a 401 for its token, a client gets a new upload URL and sends it again.")
    .cites(&[SDK_HARNESS, SDK_JAVA_SDK, SDK_GO_SDK])
    .about(&[Operation::UploadFile, Operation::UploadPart])
    .for_clients(true);

/// `client.url-per-upload`, a must: Uploads that run side by side each have an upload URL of
/// their own. One URL serves any number in turn.
pub static CLIENT_URL_PER_UPLOAD: &Rule = &Rule::must("client.url-per-upload")
    .says("Uploads that run side by side each have an upload URL of their own. One URL serves any number in turn.")
    .cites(&[
        OBSERVED_KOTHAR_GO_BACKBLAZE_9,
        OBSERVED_BACKBLAZE_B2_SDK_PYTHON_79,
        DOCUMENTED_CHECKLIST,
    ])
    .about(&[Operation::UploadFile, Operation::UploadPart])
    .for_clients(true);

/// `client.large-file`, a should: A file of over 200000000 bytes goes in parts.
pub static CLIENT_LARGE_FILE: &Rule = &Rule::should("client.large-file")
    .says("A file of over 200000000 bytes goes in parts.")
    .cites(&[DOCUMENTED_CHECKLIST])
    .about(&[Operation::UploadFile])
    .for_clients(true);

/// `client.log-in-again`, a must: When a call gets `bad_auth_token` or `expired_auth_token`,
/// a client logs in again and repeats it.
pub static CLIENT_LOG_IN_AGAIN: &Rule = &Rule::must("client.log-in-again")
    .says("When a call gets `bad_auth_token` or `expired_auth_token`, a client logs in again and repeats it.")
    .cites(&[OBSERVED_RCLONE_RCLONE_310, DOCUMENTED_API_INTRODUCTION, SDK_HARNESS])
    .for_clients(true);

/// `client.head-log-in`, a must: A client does the same when a HEAD gets a 401, which has no
/// body and so no code.
pub static CLIENT_HEAD_LOG_IN: &Rule = &Rule::must("client.head-log-in")
    .says("A client does the same when a HEAD gets a 401, which has no body and so no code.")
    .cites(&[OBSERVED_BACKBLAZE_B2_SDK_PYTHON_509, SDK_BACKBLAZE_B2_SDK_PYTHON_526])
    .about(&[Operation::DownloadFileById, Operation::DownloadFileByName])
    .for_clients(true);

/// `client.one-log-in`, a should: When many calls get a 401 at once, a client does not log
/// in once for each.
pub static CLIENT_ONE_LOG_IN: &Rule = &Rule::should("client.one-log-in")
    .says("When many calls get a 401 at once, a client does not log in once for each.")
    .cites(&[OBSERVED_DUPLICACY])
    .for_clients(true);

/// `client.log-in-loop`, a should: When a new log-in does not end the 401s, a client waits
/// or gives up. It does not log in over and over.
pub static CLIENT_LOG_IN_LOOP: &Rule = &Rule::should("client.log-in-loop")
    .says("When a new log-in does not end the 401s, a client waits or gives up. It does not log in over and over.")
    .cites(&[OBSERVED_DUPLICACY])
    .for_clients(true);

/// `client.account-id`, a must: A client takes the account's id from the response to its
/// log-in. The id of its key is not that.
pub static CLIENT_ACCOUNT_ID: &Rule = &Rule::must("client.account-id")
    .says("A client takes the account's id from the response to its log-in. The id of its key is not that.")
    .cites(&[DOCUMENTED_CHECKLIST])
    .for_clients(true);

/// `client.given-urls`, a must: After the log-in a client calls the `apiUrl`, the
/// `downloadUrl` and the upload URLs that it was given. A HEAD by name can go to either of
/// the first two.
pub static CLIENT_GIVEN_URLS: &Rule = &Rule::must("client.given-urls")
    .says("After the log-in a client calls the `apiUrl`, the `downloadUrl` and the upload URLs that it was given. A HEAD by name can go to either of the first two.")
    .cites(&[DOCUMENTED_CALLING, SDK_PYTHON_SDK])
    .for_clients(true);

/// `client.retry`, a must: A client repeats a call that got a 429 or a 503.
pub static CLIENT_RETRY: &Rule = &Rule::must("client.retry")
    .says("A client repeats a call that got a 429 or a 503.")
    .cites(&[DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .for_clients(true);

/// `client.retry-after`, a must: Before it repeats a call that got a 429 or a 503 with
/// `Retry-After`, a client waits that long.
pub static CLIENT_RETRY_AFTER: &Rule = &Rule::must("client.retry-after")
    .says("Before it repeats a call that got a 429 or a 503 with `Retry-After`, a client waits that long.")
    .cites(&[DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .for_clients(true);

/// `client.back-off`, a must: Without `Retry-After`, a client waits before it repeats such a
/// call, and longer each time. An upload that got a 503 can go to a new URL at once.
pub static CLIENT_BACK_OFF: &Rule = &Rule::must("client.back-off")
    .says("Without `Retry-After`, a client waits before it repeats such a call, and longer each time. An upload that got a 503 can go to a new URL at once.")
    .cites(&[OBSERVED_RCLONE_RCLONE_3990, DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .for_clients(true);

/// `client.error-body`, a must: When an error's body is empty or is not JSON, a client goes
/// by the status.
pub static CLIENT_ERROR_BODY: &Rule = &Rule::must("client.error-body")
    .says("When an error's body is empty or is not JSON, a client goes by the status.")
    .cites(&[OBSERVED_KURIN_BLAZER_34, OBSERVED_FOG_FOG_BACKBLAZE_31])
    .for_clients(true);

/// `client.cap`, a must: When a call gets a 403 for a cap, a client does not repeat it, and
/// tells its user.
pub static CLIENT_CAP: &Rule = &Rule::must("client.cap")
    .says("When a call gets a 403 for a cap, a client does not repeat it, and tells its user.")
    .cites(&[DOCUMENTED_CHECKLIST, SDK_HARNESS])
    .for_clients(true);

/// `client.repeated-delete`, a should: When a client repeats a delete that got a 5xx or no
/// answer, it takes `file_not_present` for success.
pub static CLIENT_REPEATED_DELETE: &Rule = &Rule::should("client.repeated-delete")
    .says("When a client repeats a delete that got a 5xx or no answer, it takes `file_not_present` for success.")
    .cites(&[OBSERVED_RESTIC_RESTIC_3544])
    .about(&[Operation::DeleteFileVersion])
    .for_clients(true);

/// `client.paging`, a must: A listing ends only where its cursor is null. A client goes on
/// after a page that is short or empty, and from a cursor that lies inside a folder.
pub static CLIENT_PAGING: &Rule = &Rule::must("client.paging")
    .says("A listing ends only where its cursor is null. A client goes on after a page that is short or empty, and from a cursor that lies inside a folder.")
    .cites(&[OBSERVED_RCLONE_RCLONE_8315, DOCUMENTED_B2_LIST_FILE_NAMES])
    .about(&[
        Operation::ListFileNames,
        Operation::ListFileVersions,
        Operation::ListUnfinishedLargeFiles,
        Operation::ListParts,
        Operation::ListKeys,
    ])
    .for_clients(true);

/// `client.additions`, a must: A client goes on when a response has a field, an action, a
/// capability or an error code that it does not know.
pub static CLIENT_ADDITIONS: &Rule = &Rule::must("client.additions")
    .says("A client goes on when a response has a field, an action, a capability or an error code that it does not know.")
    .cites(&[
        OBSERVED_MICROCOMPILER_BACKBLAZE_10,
        OBSERVED_MICROCOMPILER_BACKBLAZE_19,
        DOCUMENTED_VERSIONS,
    ])
    .for_clients(true);

/// `client.download-length`, a must: A client does not report success for a download that
/// was cut off.
pub static CLIENT_DOWNLOAD_LENGTH: &Rule = &Rule::must("client.download-length")
    .says("A client does not report success for a download that was cut off.")
    .cites(&[SDK_PYTHON_SDK])
    .about(&[Operation::DownloadFileById, Operation::DownloadFileByName])
    .for_clients(true);

/// `client.download-checksum`, a must: A client does not report success for a whole download
/// that does not have the SHA-1 in its headers.
pub static CLIENT_DOWNLOAD_CHECKSUM: &Rule = &Rule::must("client.download-checksum")
    .says("A client does not report success for a whole download that does not have the SHA-1 in its headers.")
    .cites(&[SDK_PYTHON_SDK])
    .about(&[Operation::DownloadFileById, Operation::DownloadFileByName])
    .for_clients(true);

/// `client.user-agent`, a should: Each request has a `User-Agent` that names a product and
/// its version.
pub static CLIENT_USER_AGENT: &Rule = &Rule::should("client.user-agent")
    .says("Each request has a `User-Agent` that names a product and its version.")
    .cites(&[DOCUMENTED_CHECKLIST])
    .for_clients(true);
