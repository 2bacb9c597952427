//! Which entries are B2's.

use serde_json::json;

use crate::support::*;

const BAD_DOWNLOAD: [&str; 1] = ["must response download.headers"];

#[test]
fn other_traffic_is_counted_and_not_judged() {
    let check = check(&[
        Entry::new("GET", "https://drive.example/file/d/123/view"),
        Entry::new("GET", "https://drive.example/file/d/456/view")
            .answer(404, json!({"error": "gone"})),
        Entry::new("GET", "https://s3.us-west-004.backblazeb2.com/photos/file/a/b"),
        Entry::new("GET", "https://search.example/?q=/b2api/v2/b2_list_buckets"),
        Entry::new("GET", "data:image/png;base64,AAAA"),
        Entry::new("CONNECT", "api.example:443"),
        Entry::new("OPTIONS", "https://pod.example/b2api/v2/b2_upload_file/x")
            .with("/response/status", 204),
        Entry::call("v3/b2_list_groups", json!({}), json!({"groups": []})),
        listing(&[]),
    ]);
    assert_eq!((check.checked(), check.ignored()), (1, 8));
    assert_eq!(found(&check), NOTHING);
}

#[test]
fn a_call_is_found_on_any_host_and_under_any_prefix() {
    for base in ["http://[::1]:8180", "https://<API HOST>", "https://gateway.example/storage", ""] {
        let url = format!("{base}/b2api/v2/b2_list_file_names#top");
        assert_eq!(unsorted().with("/request/url", url).found(), UNSORTED, "{base}");
    }
}

#[test]
fn an_upload_is_found_by_its_headers() {
    let entry = upload("https://pod.example/put?id=1").answer(200, without(file("a b"), "fileId"));
    assert_eq!(entry.found(), ["must response file.fields"]);
}

#[test]
fn an_upload_has_the_version_of_the_call_that_issued_its_url() {
    let url = "https://pod.example/put?id=1";
    let issued = json!({"bucketId": "bucket", "uploadUrl": url, "authorizationToken": "t"});
    let check = check(&[
        upload(url).answer(200, without(file("a b"), "legalHold")),
        Entry::call("v1/b2_get_upload_url", json!({"bucketId": "bucket"}), issued),
    ]);
    assert_eq!((check.checked(), found(&check)), (2, vec![]));
}

#[test]
fn a_download_is_found_by_its_headers_even_behind_a_cdn() {
    for url in ["https://cdn.example/file/photos/a%20b", "https://cdn.example/images/1?v=2"] {
        assert_eq!(download(url).found(), NOTHING);
        assert_eq!(
            download(url).without_header("response", "X-Bz-Content-Sha1").found(),
            BAD_DOWNLOAD
        );
    }
}

#[test]
fn a_download_with_no_header_of_b2_is_found_by_its_host() {
    let hosts = ["api.example", "f004.backblazeb2.com"];
    let [known, backblaze] =
        hosts.map(|host| Entry::new("GET", &format!("https://{host}/file/photos/a")));
    let check = check(&[known, backblaze, listing(&[])]);
    let mut entries: Vec<_> = check.findings().iter().map(|finding| finding.entry).collect();
    entries.dedup();
    assert_eq!(entries, [0, 1]);
}

#[test]
fn a_failed_download_is_found_by_its_error() {
    let entry = Entry::new("GET", "https://files.example/file/photos/a").refused(404, "not_found");
    assert_eq!(entry.with("/response/status", 410).found()[0], "must response error.status");
}

#[test]
fn a_file_can_be_named_like_a_call() {
    let name = "b2api/v2/b2_list_buckets";
    let entry = download(&format!("https://files.example/file/photos/{name}"));
    assert_eq!(entry.header("response", "X-Bz-File-Name", name).found(), NOTHING);
}
