//! HAR as browsers and proxies write it. What a recorder did is nobody's fault.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::json;

use crate::support::*;

const UPLOAD_URL: &str = "https://pod.example/b2api/v4/b2_upload_file/x";
const DOWNLOAD_URL: &str = "https://files.example/file/photos/a%20b";
const TOO_LONG: [&str; 1] = ["must response list-file-names.page-size"];

fn two_files() -> Entry {
    listing(&[file("a"), file("b")])
}

#[test]
fn base64_bodies() {
    let encoded = STANDARD.encode(unsorted().body());
    let wrapped = format!("{}\r\n{}", &encoded[..76], &encoded[76..]);
    for text in [encoded, wrapped] {
        let content = json!({"text": text, "encoding": "base64"});
        assert_eq!(unsorted().with("/response/content", content).found(), UNSORTED);
    }
    let request = STANDARD.encode(r#"{"bucketId": "bucket", "maxFileCount": 1}"#);
    let entry =
        two_files().with("/request/postData", json!({"text": request, "encoding": "base64"}));
    assert_eq!(entry.found(), TOO_LONG);
}

#[test]
fn pseudo_headers_and_odd_values() {
    let entry = upload(UPLOAD_URL)
        .header("request", ":authority", "pod.example")
        .header("request", "Content-Length", " 5 ")
        .header("response", ":status", "200")
        .header("response", "Set-Cookie", "a=é\nb=\u{1}")
        .with("/request/method", "post")
        .with("/request/queryString", json!(null))
        .with("/response/status", "200");
    assert_eq!(entry.clone().found(), NOTHING);
    assert_eq!(entry.answer(200, file("other")).found(), ["must response upload-file.response"]);
}

#[test]
fn omitted_and_truncated_response_bodies() {
    let body = two_files().body();
    for content in [
        json!(null),
        json!({"size": 0}),
        json!({"size": -1, "text": null}),
        json!({"size": 900, "text": ""}),
        json!({"size": body.len(), "text": body[..100]}),
    ] {
        let check = two_files().with("/response/content", content.clone()).check();
        assert_eq!((found(&check), check.incomplete()), (vec![], 1), "{content}");
    }
}

#[test]
fn a_stale_size_excuses_nothing() {
    let entry = unsorted().with("/response/content/size", 9999).header(
        "response",
        "Content-Length",
        "9999",
    );
    assert_eq!(entry.found(), UNSORTED);
}

#[test]
fn an_omitted_request_body_is_not_an_empty_one() {
    let many: Vec<_> = (100..300).map(|number| file(&number.to_string())).collect();
    let omitted = listing(&many).with("/request/postData", json!(null));
    assert_eq!(omitted.clone().found(), NOTHING);
    assert_eq!(
        omitted.header("request", "Content-Length", "0").found(),
        ["must request request.well-formed"]
    );
}

#[test]
fn json_that_was_split_as_a_form() {
    for params in [
        json!([{"name": r#"{"bucketId": "bucket", "maxFileCount": 1}"#, "value": ""}]),
        json!([{"name": r#"{"bucketId": "a"#, "value": "b"}, {"name": r#"c", "maxFileCount": 1}"#}]),
        json!([{"name": "%7B%22bucketId%22:%22b%22,%22maxFileCount%22:1%7D"}]),
    ] {
        assert_eq!(
            two_files().with("/request/postData", json!({"params": params})).found(),
            TOO_LONG
        );
    }
    let form = json!({"params": [{"name": "bucketId", "value": "bucket"}]});
    assert_eq!(
        two_files().with("/request/postData", form).found(),
        ["must request request.well-formed"]
    );
}

#[test]
fn a_query_that_is_only_in_query_string() {
    let entry = two_files().with("/request/method", "GET").with(
        "/request/queryString",
        json!([{"name": "bucketId", "value": "a&b"}, {"name": "maxFileCount", "value": 1}]),
    );
    assert_eq!(entry.found(), TOO_LONG);
}

#[test]
fn a_url_that_was_decoded() {
    let entry = download("https://files.example/file/photos/é b").header(
        "response",
        "X-Bz-File-Name",
        "%C3%A9+b",
    );
    assert_eq!(entry.found(), NOTHING);
}

#[test]
fn no_response() {
    for response in
        [json!(null), json!({"status": 0, "headers": [], "content": {}}), json!({"status": -1})]
    {
        let check = two_files().with("/response", response).check();
        assert_eq!((found(&check), check.incomplete()), (vec![], 1));
    }
}

#[test]
fn answers_that_never_came_from_b2() {
    let bare = |status| {
        Entry::new("GET", "http://f004.backblazeb2.com/file/photos/a")
            .with("/response/status", status)
    };
    let to_https =
        bare(301).header("response", "Location", "https://f004.backblazeb2.com/file/photos/a");
    let by_browser = bare(307).header("response", "Non-Authoritative-Reason", "HSTS");
    let from_proxy = bare(503).with("/response/content", json!({"text": "<html>"}));
    assert_eq!(found(&check(&[bare(304), to_https, by_browser, from_proxy])), NOTHING);
}

#[test]
fn an_error_after_head_has_no_body() {
    let entry = Entry::new("HEAD", "https://f004.backblazeb2.com/file/photos/a")
        .with("/response/status", 404)
        .with("/response/content", json!({"size": 0, "text": ""}));
    assert_eq!(entry.clone().found(), NOTHING);
    assert_eq!(entry.with("/request/method", "GET").found(), ["must response error.body"]);
}

#[test]
fn content_encodings() {
    let gzipped = |entry: Entry| entry.header("response", "Content-Encoding", "gzip");
    assert_eq!(gzipped(unsorted()).found(), UNSORTED);
    assert_eq!(
        gzipped(download(DOWNLOAD_URL)).without_header("response", "Content-Length").found(),
        NOTHING
    );

    let content = json!({"text": STANDARD.encode([0x1f, 0x8b, 8, 0]), "encoding": "base64"});
    let check = gzipped(two_files()).with("/response/content", content).check();
    assert_eq!((found(&check), check.incomplete()), (vec![], 1));
}

#[test]
fn headers_that_were_not_recorded() {
    let entry =
        upload(UPLOAD_URL).with("/request/headers", json!([])).with("/response/headers", json!([]));
    assert_eq!(entry.found(), NOTHING);
}

#[test]
fn an_upload_lacks_its_length_only_if_it_is_chunked_or_refused_for_it() {
    let entry = upload(UPLOAD_URL).without_header("request", "Content-Length");
    assert_eq!(entry.clone().found(), NOTHING);
    assert_eq!(
        entry.clone().refused(411, "length_required").found(),
        ["should request upload.length-required"]
    );
    assert_eq!(
        entry.header("request", "Transfer-Encoding", "chunked").found(),
        ["must request upload.length-required"]
    );
}

#[test]
fn file_contents_that_are_not_unicode() {
    let entry = download(DOWNLOAD_URL).with("/response/content", json!({"text": "BINARY"}));
    let mut check = b2_conformance::TrafficCheck::default();
    check.add_text("test.har", &har(&[entry]).replace("BINARY", r"\ud800\u0000")).unwrap();
    assert_eq!((check.checked(), found(&check)), (1, vec![]));
}
