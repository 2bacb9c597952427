//! A refusal is named where the recording shows its cause, and only there.

use serde_json::{Value as Json, json};

use crate::support::*;

fn refused(operation: &str, request: Json, status: u16, code: &str) -> Entry {
    Entry::call(&format!("v2/b2_{operation}"), request, json!({}))
        .by("account-1")
        .refused(status, code)
}

fn fetch(target: &str, token: &str, status: u16, code: &str) -> Entry {
    Entry::new("GET", &format!("https://files.example/{target}")).by(token).refused(status, code)
}

/// The mistake is named after the entries that show it, and not without them.
#[track_caller]
fn assert_shown_by(earlier: &[Entry], mistake: Entry, rule: &str) {
    assert_eq!(warned(&[earlier, std::slice::from_ref(&mistake)].concat()), [rule]);
    assert_eq!(warned(&[mistake]), NOTHING);
}

#[test]
fn an_id_that_is_none() {
    for id in ["", "undefined"] {
        let entry = refused("get_file_info", json!({"fileId": id}), 400, "bad_request");
        assert_eq!(warned(&[entry]), ["request.malformed-file-id"]);
    }
    let by_id = fetch("b2api/v2/b2_download_file_by_id?fileId=", "account-1", 400, "bad_request");
    assert_eq!(warned(&[by_id]), ["request.malformed-file-id"]);
    let by_name = refused("get_file_info", json!({"fileId": "a"}), 400, "bad_request");
    assert_shown_by(&[listing(&[file("a")])], by_name, "request.malformed-file-id");
}

#[test]
fn a_body_that_does_not_have_its_sha1() {
    let sent = |text: &str, sha1: &str, length: usize| {
        let entry = upload(UPLOAD_URL).with("/request/postData", json!({"text": text}));
        let entry = entry.header("request", "Content-Length", &length.to_string());
        warned(&[entry.header("request", "X-Bz-Content-Sha1", sha1).refused(400, "bad_request")])
    };
    assert_eq!(sent("hallo", SHA1, 5), ["checksum.mismatch"]);
    assert_eq!(sent(&format!("hallo{SHA1}"), "hex_digits_at_end", 45), ["checksum.mismatch"]);
    // It has it; it was cut short or left out; it was not text.
    for (text, length) in [("hello", 5), ("hel", 5), ("", 5), ("he\u{fffd}", 5)] {
        assert_eq!(sent(text, SHA1, length), NOTHING, "{text}");
    }
    // The bytes e9 and ff, as mitmproxy writes them.
    assert_eq!(sent("éÿ", "4da4306c27229175c3bdf5418903ec27432c62b8", 2), NOTHING);
    assert_eq!(sent("éÿ", SHA1, 2), ["checksum.mismatch"]);
}

#[test]
fn a_preflight_that_can_never_pass() {
    let asked = |name: &str, status: u16| {
        let entry = Entry::new("OPTIONS", &format!("https://api.example/b2api/v2/{name}"));
        warned(&[entry.with("/response/status", status), listing(&[])])
    };
    assert_eq!(asked("b2_authorize_account", 403), ["cors.preflight-denied"]);
    assert_eq!(asked("b2_list_buckets", 0), ["cors.preflight-denied"]);
    // A proxy of the site's own has let it pass, or the bucket lacks a rule.
    assert_eq!(asked("b2_authorize_account", 204), NOTHING);
    assert_eq!(asked("b2_upload_file/x", 403), NOTHING);
}

#[test]
fn a_finish_that_does_not_fit_its_parts() {
    let part = |number: u32, size: u32| {
        let stored = json!({
            "fileId": "large", "partNumber": number, "contentLength": size, "contentSha1": SHA1,
            "contentMd5": null, "uploadTimestamp": 1_700_000_000_000_u64,
            "serverSideEncryption": {"algorithm": null, "mode": null},
        });
        let entry = Entry::new("POST", "https://pod.example/b2api/v2/b2_upload_part/large");
        let entry = entry.header("request", "X-Bz-Part-Number", &number.to_string());
        let entry = entry.header("request", "Content-Length", &size.to_string());
        entry.header("request", "X-Bz-Content-Sha1", SHA1).answer(200, stored)
    };
    let finish = |digests: &[&str], code| {
        refused(
            "finish_large_file",
            json!({"fileId": "large", "partSha1Array": digests}),
            400,
            code,
        )
    };
    let session = log_in("account-1", json!({}));
    let [small, enough] = [999, 1000].map(|size| [session.clone(), part(1, size), part(2, 1)]);
    assert_shown_by(&small, finish(&[SHA1; 2], "bad_request"), "finish-large-file.small-part");
    assert_eq!(warned(&[&enough[..], &[finish(&[SHA1; 2], "bad_request")]].concat()), NOTHING);
    let other = "0".repeat(40);
    assert_shown_by(
        &enough,
        finish(&[SHA1, &other], "part_sha1_mismatch"),
        "finish-large-file.digest-mismatch",
    );
    assert_shown_by(
        &enough[..2],
        finish(&[SHA1; 2], "missing_part"),
        "finish-large-file.missing-part",
    );
    let three = [&enough[..2], &[part(2, 1000), part(3, 1)]].concat();
    assert_shown_by(&three, finish(&[SHA1; 2], "bad_request"), "finish-large-file.extra-part");
    // The first try may have worked. And the size holds though a scrubber has hidden the token.
    let lost = finish(&[SHA1; 2], "").with("/response/status", 0);
    assert_eq!(warned(&[&small[..], &[lost, finish(&[SHA1; 2], "bad_request")]].concat()), NOTHING);
    assert_eq!(
        warned(&[&enough[..], &[finish(&[SHA1; 2], "bad_request").by("x")]].concat()),
        NOTHING
    );
    // A part that was sent again counts as it is now.
    let mended = [&small[..], &[part(1, 1000), finish(&[SHA1; 2], "bad_request")]].concat();
    assert_eq!(warned(&mended), NOTHING);
}

#[test]
fn a_name_that_is_encoded_once_too_often_or_too_seldom() {
    let shown = [listing(&[file("a b+c")])];
    let delete = |name| {
        refused(
            "delete_file_version",
            json!({"fileId": "file", "fileName": name}),
            400,
            "file_not_present",
        )
    };
    let hide = |name| {
        refused("hide_file", json!({"bucketId": "bucket", "fileName": name}), 400, "no_such_file")
    };
    let download = |name| fetch(&format!("file/photos/{name}"), "account-1", 404, "not_found");
    assert_shown_by(&shown, delete("a%20b%2Bc"), "wire.json-escapes");
    let fetched = crate::support::download("https://files.example/file/photos/a%20b");
    assert_shown_by(&[fetched], delete("a%20b"), "wire.json-escapes");
    assert_shown_by(&shown, hide("a%20b+c"), "wire.json-escapes");
    assert_shown_by(&shown, delete("other"), "delete-file-version.not-present");
    assert_shown_by(&shown, download("a%2520b%252Bc"), "encoding.decoded");
    assert_shown_by(&shown, download("a%20b+c"), "encoding.plus");
    let deleted = json!({"fileId": "file", "fileName": "a b+c"});
    let deleted = Entry::call("v2/b2_delete_file_version", deleted.clone(), deleted);
    assert_eq!(warned(&[shown[0].clone(), deleted, download("a%20b+c")]), NOTHING);
    let encoded = "a%20b+c";
    for elsewhere in [
        refused(
            "hide_file",
            json!({"bucketId": "other", "fileName": encoded}),
            400,
            "no_such_file",
        ),
        refused(
            "delete_file_version",
            json!({"fileId": "other", "fileName": encoded}),
            400,
            "file_not_present",
        ),
        download(encoded).with("/request/method", "HEAD").header("response", "X-Bz-Request", "1"),
    ] {
        assert_eq!(warned(&[shown[0].clone(), elsewhere]), NOTHING);
    }
    // It is gone already, or was only asked for.
    for ordinary in [delete("a b+c"), hide("100%25"), download("a%20b%20c"), download("other")] {
        assert_eq!(warned(&[shown[0].clone(), ordinary]), NOTHING);
    }
}

#[test]
fn a_call_beyond_what_the_log_in_allowed() {
    let one_bucket = [log_in(
        "account-1",
        json!({"bucketId": "bucket", "bucketName": "photos", "namePrefix": "mine/"}),
    )];
    let denied = |operation, request| refused(operation, request, 401, "unauthorized");
    for (entry, rule) in [
        (denied("list_buckets", json!({"accountId": "account"})), "list-buckets.restricted-key"),
        (denied("list_file_names", json!({"bucketId": "bucket"})), "listing.restricted-prefix"),
        (denied("get_upload_url", json!({"bucketId": "other"})), "key.bucket-restriction"),
        (fetch("file/photos/yours", "account-1", 401, "unauthorized"), "key.prefix-restriction"),
        (denied("list_keys", json!({"accountId": "account"})), "list-keys.capability"),
        (
            refused("list_buckets", json!({"accountId": "key-id"}), 400, "bad_request"),
            "client.account-id",
        ),
    ] {
        assert_shown_by(&one_bucket, entry.clone(), rule);
        assert_eq!(
            warned(&[one_bucket[0].clone(), entry.clone().by("account-2")]),
            NOTHING,
            "{rule}"
        );
        assert_eq!(
            warned(&[one_bucket[0].clone(), entry.refused(401, "expired_auth_token")]),
            NOTHING,
            "{rule}"
        );
    }
}

#[test]
fn an_upload_beyond_the_prefix_of_the_key_that_got_its_url() {
    let issued = [
        log_in("account-1", json!({"namePrefix": "mine/"})),
        upload_url(UPLOAD_URL, "upload-1").by("account-1"),
    ];
    assert_shown_by(
        &issued,
        upload(UPLOAD_URL).by("upload-1").refused(401, "unauthorized"),
        "key.prefix-restriction",
    );
}

#[test]
fn a_token_of_the_wrong_kind() {
    let scope =
        json!({"bucketId": "bucket", "fileNamePrefix": "mine/", "validDurationInSeconds": 60});
    let shared = json!({"bucketId": "bucket", "fileNamePrefix": "mine/", "authorizationToken": "download-1"});
    let issued = [
        log_in("account-1", json!({})),
        Entry::call("v2/b2_get_download_authorization", scope, shared),
        upload_url(UPLOAD_URL, "upload-1"),
        upload_url(&format!("{UPLOAD_URL}0"), "upload-2"),
    ];
    let by_id =
        |token| fetch("b2api/v2/b2_download_file_by_id?fileId=x", token, 401, "unauthorized");
    for (entry, rule) in [
        (by_id("download-1"), "get-download-authorization.by-name-only"),
        (
            fetch("file/photos/yours", "download-1", 401, "unauthorized"),
            "get-download-authorization.scope",
        ),
        (by_id("upload-1"), "auth.token-kind"),
        (upload(UPLOAD_URL).by("account-1").refused(401, "bad_auth_token"), "auth.token-kind"),
        (upload(UPLOAD_URL).by("upload-2").refused(401, "bad_auth_token"), "upload.token-scope"),
        (by_id("Bearer account-1"), "auth.bad-token"),
    ] {
        assert_shown_by(&issued, entry, rule);
    }
    // A scrubber has made them all alike.
    let scrubbed = har(&[&issued[..], &[by_id("download-1")]].concat());
    let scrubbed = ["account-1", "download-1", "upload-1", "upload-2"]
        .iter()
        .fold(scrubbed, |text, it| text.replace(it, "REDACTED"));
    let mut check = b2_conformance::TrafficCheck::default();
    check.add_text("scrubbed.har", &scrubbed).unwrap();
    assert_eq!(found(&check), NOTHING);
}

#[test]
fn a_call_to_the_host_of_the_log_in() {
    let there = |entry: Entry| {
        entry
            .by("account-1")
            .with("/request/url", "https://first.example:443/b2api/v2/b2_list_file_names")
    };
    let (session, wrong) =
        (log_in("account-1", json!({})), there(listing(&[])).refused(400, "bad_request"));
    assert_shown_by(std::slice::from_ref(&session), wrong.clone(), "client.given-urls");
    // It serves such calls, so this one has another fault.
    assert_eq!(warned(&[session, there(listing(&[])), wrong]), NOTHING);
}

#[test]
fn json_that_mitmproxy_took_for_latin_1() {
    let listed = |prefix: &str, size: usize| {
        let entry = page(json!({"bucketId": "b", "prefix": prefix}), &[file("café")]);
        let entry = entry.with("/request/postData/mimeType", "application/x-www-form-urlencoded");
        entry.with("/request/bodySize", size).found()
    };
    let bytes = r#"{"bucketId":"b","prefix":"café"}"#.len();
    assert_eq!(listed("cafÃ©", bytes), NOTHING);
    // A scrubber has shortened an id.
    assert_eq!(listed("cafÃ©", bytes + 20), NOTHING);
    // This recorder counts characters.
    assert_eq!(listed("café", bytes - 1), NOTHING);
    // The client really has sent that.
    assert_eq!(listed("cafÃ©", bytes + 2), ["must response list-file-names.prefix"]);
}
