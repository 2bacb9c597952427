//! Damaged responses fail, each on the rule that it breaks.

use serde_json::json;

use crate::support::*;

#[test]
fn sound_traffic_has_no_finding() {
    let check = check(&[
        listing(&[file("a"), file("b")]),
        listing(&[]).refused(401, "expired_auth_token"),
        upload("https://pod.example/b2api/v4/b2_upload_file/bucket/pod"),
        download("https://files.example/file/photos/a%20b"),
    ]);
    assert_eq!(found(&check), NOTHING);
    assert_eq!((check.checked(), check.ignored(), check.incomplete()), (4, 0, 0));
}

#[test]
fn a_missing_field() {
    let check = check(&[listing(&[]), listing(&[file("a"), without(file("b"), "contentLength")])]);
    assert_eq!(found(&check), ["must response file.fields"]);
    let finding = &check.findings()[0];
    assert_eq!((finding.entry, &*finding.message), (1, "/files/1/contentLength: is missing"));
    assert!(!check.conforms());
}

#[test]
fn a_retyped_field() {
    let mut retyped = file("a");
    retyped["contentLength"] = "5".into();
    assert_eq!(listing(&[retyped]).found(), ["must response file.fields"]);
}

#[test]
fn an_unsorted_page() {
    assert_eq!(unsorted().found(), UNSORTED);
}

#[test]
fn a_page_longer_than_asked_for() {
    let by_post = page(json!({"bucketId": "bucket", "maxFileCount": 1}), &[file("a"), file("b")]);
    let url = "https://api.example/b2api/v2/b2_list_file_names?bucketId=bucket&maxFileCount=1";
    let by_get = by_post.clone().with("/request", json!({"method": "GET", "url": url}));
    for entry in [by_post, by_get] {
        assert_eq!(entry.found(), ["must response list-file-names.page-size"]);
    }
}

#[test]
fn a_folder_with_a_file_id() {
    let found = |id: Option<&str>| {
        let folder = json!({
            "accountId": "account", "action": "folder", "bucketId": "bucket", "contentLength": 0,
            "contentSha1": null, "contentType": null, "fileId": id, "fileInfo": {},
            "fileName": "a/", "uploadTimestamp": 0,
        });
        page(json!({"bucketId": "bucket", "delimiter": "/"}), &[folder]).found()
    };
    assert_eq!(found(None), NOTHING);
    assert_eq!(found(Some("file")), ["must response file.folder"]);
}

#[test]
fn an_error_whose_status_differs_from_the_http_status() {
    let entry =
        listing(&[]).answer(400, json!({"status": 401, "code": "bad_request", "message": ""}));
    assert_eq!(entry.found(), ["must response error.status"]);
}

#[test]
fn a_body_that_is_empty_or_not_json() {
    for text in ["", "<html>", "{\"files\": ["] {
        let entry =
            listing(&[]).with("/response/content", json!({"text": text, "size": text.len()}));
        assert_eq!(entry.found(), ["must response list-file-names.response"], "{text}");
    }
}

#[test]
fn a_download_without_a_header() {
    for header in ["X-Bz-File-Id", "Content-Length"] {
        let entry =
            download("https://files.example/file/photos/a%20b").without_header("response", header);
        assert_eq!(entry.found(), ["must response download.headers"], "{header}");
    }
}

#[test]
fn a_redirect_by_the_server() {
    let entry = listing(&[]).with("/response/status", 302).header(
        "response",
        "Location",
        "https://other.example/",
    );
    assert_eq!(entry.found(), ["must response wire.success-status"]);
}
