//! Inputs on which a fuzz target failed.

use b2_protocol::ApiVersion::V4;
use b2_protocol::Operation;
use b2_protocol::operations::{download_file_by_id, download_file_by_name, list_parts};
use b2_protocol::prelude::*;
use b2_protocol::types::ByteRange;
use b2_protocol::validate;

use crate::support::{NOTHING, SHA1, found, latest};

#[test]
fn a_field_that_a_response_repeats_is_a_fault() {
    let page = |first: &str| {
        let part = format!(
            r#"{{{first} "fileId": "f", "partNumber": 1, "contentLength": 5, "contentSha1": "{SHA1}",
                "serverSideEncryption": {{"algorithm": null, "mode": null}}, "uploadTimestamp": 1}}"#
        );
        format!(r#"{{"parts": [{part}], "nextPartNumber": null}}"#).into_bytes()
    };
    let judged = |page: &[u8]| found(validate::response_json(&latest(Operation::ListParts), page));

    for repeated in [r#""fileId": null,"#, r#""fileId": "f","#] {
        assert_eq!(judged(&page(repeated)), ["part.fields at /parts/0/fileId"]);
    }
    let unknown = page(r#""colour": 1, "colour": 2,"#);
    assert_eq!(judged(&unknown), NOTHING);
    assert_eq!(list_parts::Response::from_json(&unknown, V4).unwrap().parts.len(), 1);
}

#[test]
fn a_header_that_a_download_repeats_is_no_fault() {
    let response = http::Response::builder()
        .header("X-Bz-File-Id", "f")
        .header("X-Bz-File-Name", "a")
        .header("X-Bz-Content-Sha1", SHA1)
        .header("X-Bz-Upload-Timestamp", "1")
        .header("Content-Type", "text/plain")
        .header("Content-Length", "5")
        .header("Accept-Ranges", "bytes")
        .header("Accept-Ranges", "bytes");
    let context = latest(Operation::DownloadFileById);
    assert_eq!(found(validate::response(&context, &response.body("").unwrap())), NOTHING);

    let error = br#"{"status": 404, "code": "not_found", "message": "", "message": ""}"#;
    assert_eq!(found(validate::error_json(&context, error)), ["error.body at /message"]);
}

#[test]
fn a_download_ignores_an_unreadable_range_in_its_body() {
    for (range, expected) in [("x", None), ("bytes=1-2", Some(ByteRange::Inclusive(1, 2)))] {
        let body = format!(r#"{{"fileId": "f", "range": "{range}"}}"#);
        let post = http::Request::post("/b2api/v4/b2_download_file_by_id").body(body).unwrap();
        assert_eq!(found(validate::request(&latest(Operation::DownloadFileById), &post)), NOTHING);
        assert_eq!(download_file_by_id::Request::from_http(&post).unwrap().range, expected);
    }
}

#[test]
fn a_slash_in_a_bucket_s_name_does_not_lead_to_another_bucket() {
    let get = http::Request::get("/file/photos%2F2024/a/b").body("").unwrap();
    let request = download_file_by_name::Request::from_http(&get).unwrap();
    assert_eq!(request.bucket_name, "photos/2024");
    assert_eq!(request.to_http("", None, V4).unwrap().uri(), "/file/photos%2F2024/a/b");
}
