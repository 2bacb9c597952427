//! Facts of the wire that broke real clients. Each test names a public report of its fact.

use std::time::Duration;

use b2_protocol::ApiVersion::{V2, V3, V4};
use b2_protocol::operations::{
    authorize_account, create_key, delete_file_version, download_file_by_name, list_file_names,
    upload_file,
};
use b2_protocol::prelude::*;
use b2_protocol::types::{
    Action, BucketName, ByteRange, Capability, ContentSha1, Download, File, FileInfo, FileName,
    UploadSha1,
};
use b2_protocol::validate::{self, Violation};
use b2_protocol::{ApiError, ErrorCode, NextAction, Operation, ResponseError};
use serde_json::{Value, json};

use crate::support::*;

const URL: &str = "http://b2.invalid";

fn failure(status: u16, body: &str) -> http::Response<&str> {
    http::Response::builder().status(status).body(body).unwrap()
}

fn error(status: u16, code: &str) -> ApiError {
    let body = json!({"status": status, "code": code, "message": ""}).to_string();
    let response = failure(status, &body);
    assert_eq!(found(validate::response(&latest(Operation::ListBuckets), &response)), NOTHING);
    ApiError::from_http(&response)
}

fn upload(name: &str) -> upload_file::Request {
    upload_file::Request::new(
        FileName::new(name).unwrap(),
        "text/plain".into(),
        5,
        UploadSha1::DoNotVerify,
    )
}

fn sent(upload: &upload_file::Request) -> http::Request<&'static [u8]> {
    upload.to_http(URL, &"token".into(), &b""[..]).unwrap()
}

/// The rules that an upload with this raw header breaks, and B2's answer to each.
fn with_header(name: &'static str, value: &str) -> Vec<String> {
    let mut request = sent(&upload("plain"));
    request.headers_mut().insert(name, value.parse().unwrap());
    refusals(validate::request(&latest(Operation::UploadFile), &request))
}

fn refusals(violations: Vec<Violation>) -> Vec<String> {
    let refusal = |it: &Violation| {
        let error = it.refusal().unwrap();
        format!("{}: {} {}", it.rule, error.status().as_u16(), error.code().unwrap())
    };
    violations.iter().map(refusal).collect()
}

fn refusals_of(operation: Operation, request: Value) -> Vec<String> {
    refusals(validate::request_json(&latest(operation), &bytes(&request)))
}

/// The entry as a client gets it from a listing, which has to be valid too.
fn listed(entry: Value) -> File {
    let page = page(&[entry]);
    assert_eq!(in_response(&latest(Operation::ListFileNames), &page), NOTHING);
    list_file_names::Response::from_http(&ok(&page), V4).unwrap().files.remove(0)
}

fn log_in(allowed: Value) -> authorize_account::Response {
    let body = json!({
        "accountId": "a1", "authorizationToken": "t", "applicationKeyExpirationTimestamp": null,
        "apiInfo": {"storageApi": {
            "apiUrl": URL, "downloadUrl": URL, "s3ApiUrl": URL, "allowed": allowed,
            "recommendedPartSize": 100, "absoluteMinimumPartSize": 5,
        }},
    });
    assert_eq!(in_response(&latest(Operation::AuthorizeAccount), &body), NOTHING);
    JsonResponse::from_http(&ok(&body), V4).unwrap()
}

/// kurin/blazer#34
#[test]
fn a_503_that_is_not_json_is_still_a_503() {
    for body in ["", "<h1>Busy</h1>"] {
        let failed = list_file_names::Response::from_http(&failure(503, body), V4).unwrap_err();
        assert!(matches!(&failed, ResponseError::Api(error) if error.status() == 503));
        assert_eq!(failed.next_action(Operation::ListFileNames), NextAction::BackOff);
    }
}

/// rclone/rclone#3990
#[test]
fn a_429_needs_no_retry_after() {
    let busy = error(429, "too_many_requests");
    assert_eq!(busy.next_action(Operation::ListFileNames), NextAction::BackOff);
    assert_eq!([0, 1, 2].map(|repeats| busy.back_off(repeats).as_secs()), [1, 2, 4]);

    let mut told = busy.to_http();
    told.headers_mut().insert("retry-after", 7.into());
    assert_eq!(ApiError::from_http(&told).back_off(5), Duration::from_secs(7));
}

/// Backblaze/b2-sdk-python#79. The old code, `bad_request`, cannot be told from any other mistake.
#[test]
fn an_upload_token_that_is_in_use_calls_for_another() {
    let action = |code| error(400, code).next_action(Operation::UploadFile);
    assert_eq!(action("auth_token_limit"), NextAction::NewUploadUrl);
    assert_eq!(action("bad_request"), NextAction::Stop);
}

/// restic/restic#3544
#[test]
fn a_repeated_delete_that_finds_nothing_has_worked() {
    let delete = Operation::DeleteFileVersion;
    assert_eq!(error(500, "internal_error").next_action(delete), NextAction::BackOff);
    assert!(error(400, "file_not_present").confirms_earlier_attempt(delete));
    assert!(!error(400, "bad_request").confirms_earlier_attempt(delete));
}

/// rclone/rclone#3465
#[test]
fn a_failed_upload_goes_to_a_new_url() {
    for operation in [Operation::UploadFile, Operation::UploadPart] {
        for status in [408, 500, 502, 503] {
            let failed = ApiError::from_http(&failure(status, ""));
            assert_eq!(failed.next_action(operation), NextAction::NewUploadUrl);
        }
        assert_eq!(NextAction::after_lost_connection(operation), NextAction::NewUploadUrl);
    }
}

/// yakovkhalinsky/backblaze-b2#3
#[test]
fn a_space_in_an_uploads_name_is_encoded() {
    assert_eq!(sent(&upload("tax 2025.pdf")).headers()["x-bz-file-name"], "tax%202025.pdf");
    assert_eq!(with_header("x-bz-file-name", "tax%202025.pdf"), NOTHING);
    assert_eq!(
        with_header("x-bz-file-name", "tax 2025.pdf"),
        ["encoding.unsafe-character: 400 bad_request"]
    );
}

/// sibblegp/b2blaze#23
#[test]
fn a_name_in_json_is_neither_encoded_nor_decoded() {
    for name in ["tax 2025.pdf", "tax%202025.pdf"] {
        let request = delete_file_version::Request::new(FileName::new(name).unwrap(), "f1".into());
        let json = request.to_json(V4).unwrap();
        assert_eq!(serde_json::from_slice::<Value>(&json).unwrap()["fileName"], name);
        assert_eq!(
            delete_file_version::Request::from_json(&json, V4).unwrap().file_name.as_str(),
            name
        );
    }
}

/// Backblaze/B2_Command_Line_Tool#362
#[test]
fn encoding_does_not_make_a_control_character_legal() {
    assert!(FileName::new("Icon\r").is_err());
    assert_eq!(
        with_header("x-bz-file-name", "Icon%0D"),
        ["file-name.control-characters: 400 bad_request"]
    );
}

/// Backblaze/B2_Command_Line_Tool#1090
#[test]
fn a_leading_slash_is_part_of_the_name() {
    assert_eq!(with_header("x-bz-file-name", "/logo.svg"), NOTHING);
    let name = listed(file("/logo.svg")).file_name;
    let download = download_file_by_name::Request::new(BucketName::new("assets").unwrap(), name);
    assert_eq!(download.to_http(URL, None, V4).unwrap().uri().path(), "/file/assets//logo.svg");
}

/// Backblaze/b2-sdk-java#151
#[test]
fn a_new_token_does_not_help_a_restricted_key() {
    let refused = error(401, "unauthorized");
    assert_eq!((refused.code(), refused.message()), (Some(&ErrorCode::Unauthorized), ""));
    assert_eq!(refused.next_action(Operation::ListBuckets), NextAction::Stop);
}

/// restic/restic#5741
#[test]
fn a_key_for_one_bucket_is_asked_for_in_each_versions_own_way() {
    let mut request = create_key::Request::new(
        "a1".into(),
        "backup".parse().unwrap(),
        vec![Capability::ListFiles],
    );
    request.bucket_ids = Some(vec!["b1".into()]);
    let fields = |version| {
        let json: Value = serde_json::from_slice(&request.to_json(version).unwrap()).unwrap();
        json!([json["bucketId"], json["bucketIds"]])
    };
    assert_eq!((fields(V3), fields(V4)), (json!(["b1", null]), json!([null, ["b1"]])));
    assert_eq!(
        error(400, "bad_request").next_action(Operation::AuthorizeAccount),
        NextAction::Stop
    );
}

/// Backblaze/blazer#30
#[test]
fn the_scope_of_a_v4_key_is_never_lost() {
    let buckets = json!([{"id": "b1", "name": "assets"}, {"id": "b2", "name": null}]);
    let session = log_in(json!({"buckets": buckets, "capabilities": [], "namePrefix": "logs/"}));
    let allowed = &session.api_info.storage_api.allowed;
    let buckets = allowed.buckets.iter().flatten();
    let buckets: Vec<_> =
        buckets.map(|it| (it.id.as_str(), it.name.as_ref().map(BucketName::as_str))).collect();
    assert_eq!(buckets, [("b1", Some("assets")), ("b2", None)]);
    assert_eq!(allowed.name_prefix.as_deref(), Some("logs/"));
    assert!(session.to_json(V2).is_err());
}

/// microcompiler/backblaze#19
#[test]
fn an_unknown_capability_does_not_stop_a_log_in() {
    let session = log_in(
        json!({"buckets": null, "capabilities": ["readFiles", "bendTime"], "namePrefix": null}),
    );
    let capabilities = session.api_info.storage_api.allowed.capabilities;
    assert_eq!((&capabilities[0], capabilities[1].as_str()), (&Capability::ReadFiles, "bendTime"));
}

/// rclone/rclone#3654
#[test]
fn an_unverified_sha1_gives_its_digest() {
    let entry = with(file("a"), json!({"contentSha1": format!("unverified:{SHA1}")}));
    let digest = SHA1.parse().unwrap();
    let sha1 = listed(entry).content_sha1.unwrap();
    assert_eq!((sha1.digest(), sha1), (Some(digest), ContentSha1::Unverified(digest)));
}

/// Backblaze/B2_Command_Line_Tool#604
#[test]
fn a_large_file_has_a_digest_only_in_its_info() {
    for sha1 in [json!(null), json!("none")] {
        let large = listed(with(
            file("a"),
            json!({"contentSha1": sha1, "fileInfo": {"large_file_sha1": SHA1}}),
        ));
        assert_eq!(large.content_sha1.and_then(|sha1| sha1.digest()), None);
        assert_eq!(large.file_info.large_file_sha1(), Some(SHA1.parse().unwrap()));
    }
}

/// iterate-ch/cyberduck#14768
#[test]
fn a_folder_is_an_entry_with_next_to_nothing_in_it() {
    let entry = listed(folder("music/"));
    assert_eq!((entry.action, entry.file_name.as_str()), (Action::Folder, "music/"));
    assert_eq!(
        (entry.file_id, entry.content_type, entry.content_sha1, entry.content_md5),
        (None, None, None, None)
    );
}

/// yakovkhalinsky/backblaze-b2#20
#[test]
fn a_prefix_can_be_empty_and_a_delimiter_cannot() {
    let list = |request| refusals_of(Operation::ListFileNames, request);
    assert_eq!(list(json!({"bucketId": "b1", "prefix": "", "delimiter": null})), NOTHING);
    assert_eq!(
        list(json!({"bucketId": "b1", "delimiter": ""})),
        ["listing.empty-delimiter: 400 bad_request"]
    );
}

/// coryrwest/B2.NET#41
#[test]
fn a_field_of_another_call_is_refused_by_name() {
    let request = json!({"bucketId": "b1", "fileNamePrefix": "", "validDurationInSeconds": 60, "maxFileCount": 1});
    let violations =
        validate::request_json(&latest(Operation::GetDownloadAuthorization), &bytes(&request));
    assert!(violations[0].refusal().unwrap().message().contains("maxFileCount"));
    assert_eq!(refusals(violations), ["request.unknown-field: 400 bad_request"]);
}

/// kurin/blazer#13
#[test]
fn a_space_in_an_info_value_is_encoded() {
    let mut request = upload("a");
    request.file_info.get_or_insert_default().insert("author", "Ada Lovelace");
    assert_eq!(sent(&request).headers()["x-bz-info-author"], "Ada%20Lovelace");
    assert_eq!(with_header("x-bz-info-author", "Ada%20Lovelace"), NOTHING);
    assert_eq!(
        with_header("x-bz-info-author", "Ada Lovelace"),
        ["encoding.unsafe-character: 400 bad_request"]
    );
}

/// Backblaze/b2-sdk-python#357
#[test]
fn only_the_b2_key_sets_cache_control() {
    let mut info = FileInfo::default();
    info.insert("cache-control", "no-store");
    assert_eq!(info.standard_headers().count(), 0);
    let mut download =
        Download::new("f1".into(), FileName::new("a").unwrap(), "text/plain".into(), SHA1.into());
    download.file_info = info.clone();
    let response = download.to_http(()).unwrap();
    assert_eq!(response.headers()["x-bz-info-cache-control"], "no-store");
    assert_eq!(Download::from_http(&response).unwrap().cache_control, None);

    info.insert("b2-cache-control", "private");
    assert_eq!(info.standard_headers().collect::<Vec<_>>(), [("Cache-Control", "private")]);
    let start = json!({"bucketId": "b1", "fileName": "a", "contentType": "text/plain", "cacheControl": "private"});
    assert_eq!(
        refusals_of(Operation::StartLargeFile, start),
        ["request.unknown-field: 400 bad_request"]
    );
}

/// rclone/rclone#7412
#[test]
fn a_large_file_cannot_be_finished_with_one_part() {
    let finish = |parts| {
        refusals_of(
            Operation::FinishLargeFile,
            json!({"fileId": "f1", "partSha1Array": vec![SHA1; parts]}),
        )
    };
    assert_eq!(finish(1), ["finish-large-file.part-count: 400 bad_request"]);
    assert_eq!(finish(2), NOTHING);
}

/// rclone/rclone#3991
#[test]
fn a_size_beyond_one_copy_is_read_whole_and_its_copy_is_not_repeated() {
    let huge = listed(with(file("a"), json!({"contentLength": 7_000_000_000_u64})));
    assert!(
        huge.content_length == 7_000_000_000
            && huge.content_length > b2_protocol::limits::SINGLE_UPLOAD_BYTES
    );
    assert_eq!(error(400, "source_too_large").next_action(Operation::CopyFile), NextAction::Stop);
}

/// Backblaze/B2_Command_Line_Tool#590
#[test]
fn an_empty_file_has_no_first_byte() {
    let first_byte: ByteRange = "bytes=0-0".parse().unwrap();
    assert_eq!(
        (first_byte.resolve(0), first_byte.resolve(1).map(|it| it.length())),
        (None, Some(1))
    );
    assert_eq!(
        error(416, "range_not_satisfiable").next_action(Operation::DownloadFileByName),
        NextAction::Stop
    );
}

/// kurin/blazer#52. A download token compares the value, so encoding must not change it.
#[test]
fn a_disposition_arrives_byte_for_byte() {
    let disposition = "attachment; filename=\"a+b & 100%.txt\"";
    let mut request = download_file_by_name::Request::new(
        BucketName::new("assets").unwrap(),
        FileName::new("a").unwrap(),
    );
    request.b2_content_disposition = Some(disposition.to_owned());
    let arrived =
        download_file_by_name::Request::from_http(&request.to_http(URL, None, V4).unwrap())
            .unwrap();
    assert_eq!(arrived.b2_content_disposition.as_deref(), Some(disposition));
}
