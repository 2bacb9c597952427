//! Content across chunks and parts, and the limits that a portable case cannot reach.

use b2_emulator::{Emulator, Profile};
use serde_json::json;

use crate::client::{Client, sha1, upload_request};

#[test]
fn every_range_of_a_large_file_has_the_right_bytes() {
    let client = Client::of(&Emulator::builder().minimum_part_size(3).build());
    let file = client.start("a");
    let parts: [&[u8]; 3] = [b"abc", b"defg", b"h"];
    for number in [3, 1, 2] {
        client.part(&file, number, parts[number as usize - 1]).ok();
    }
    client
        .call(
            "b2_finish_large_file",
            json!({"fileId": file["fileId"], "partSha1Array": parts.map(sha1)}),
        )
        .ok();

    let whole = parts.concat();
    for first in 0..whole.len() {
        for last in first..whole.len() {
            let range = format!("bytes={first}-{last}");
            let reply = client.send(client.get("a").header("range", &range), b"");
            assert_eq!(reply.body, whole[first..=last]);
            assert_eq!(reply.status, if reply.body == whole { 200 } else { 206 });
            let copy = json!({"sourceFileId": file["fileId"], "fileName": "b", "range": range});
            assert_eq!(client.call("b2_copy_file", copy).ok()["contentSha1"], sha1(&reply.body));
        }
    }
}

#[test]
fn a_digest_at_the_end_of_several_chunks_is_checked_and_not_stored() {
    let client = Client::new();
    let content: Vec<u8> = (0..2_500_000_u32).map(|at| (at % 251) as u8).collect();
    let upload = |digest: String| {
        let body = [&content, digest.as_bytes()].concat();
        let mut request = upload_request(&client.upload_url(), "a", &body);
        request
            .headers_mut()
            .unwrap()
            .insert("x-bz-content-sha1", "hex_digits_at_end".parse().unwrap());
        client.send(request, &body).outcome()
    };
    assert_eq!(
        [sha1(b""), "g".repeat(40), sha1(&content)].map(upload),
        ["400 bad_request", "400 bad_request", "200"]
    );
    assert!(client.download("a").body == content);
    assert_eq!(client.emulator.stored_bytes(), 2_500_000);
}

#[test]
fn a_body_must_have_the_length_that_it_claims() {
    let client = Client::new();
    let upload = |body: &[u8]| {
        client.send(upload_request(&client.upload_url(), "a", b"abc"), body).outcome()
    };
    assert_eq!([upload(b"ab"), upload(b"abcd")], ["400 bad_request"; 2]);
    assert!(client.versions().is_empty());
    assert_eq!(client.emulator.stored_bytes(), 0);
}

#[test]
fn json_is_read_up_to_one_mebibyte() {
    let client = Client::new();
    let padded = |size: usize| {
        let mut body = json!({"bucketId": client.bucket}).to_string().into_bytes();
        body.resize(size, b' ');
        client.send(client.post("b2_list_file_names"), &body).outcome()
    };
    assert_eq!([1 << 20, (1 << 20) + 1].map(padded), ["200", "400 bad_request"]);
}

#[test]
fn default_encryption_brings_the_small_metadata_limit_but_every_name_fits() {
    let start = |profile, name: String, info_bytes| {
        let client = Client::of(&Emulator::builder().profile(profile).build());
        let file = json!({"fileName": name, "contentType": "text/plain", "fileInfo": {"k": "v".repeat(info_bytes)}});
        client.call_bucket("b2_start_large_file", file).status
    };
    let sizes = [1500, 3000, 8000];
    assert_eq!(sizes.map(|size| start(Profile::Current, "a".into(), size)), [200, 400, 400]);
    assert_eq!(sizes.map(|size| start(Profile::Legacy, "a".into(), size)), [200, 200, 400]);
    assert_eq!(start(Profile::Current, "é".repeat(512), 100), 200);
    assert_eq!(Client::new().upload(&"é".repeat(512), b"").outcome(), "200");
}

#[test]
fn a_version_with_too_much_metadata_cannot_be_locked_later() {
    let client = Client::of(&Emulator::builder().profile(Profile::Legacy).build());
    let request =
        upload_request(&client.upload_url(), "a", b"").header("x-bz-info-k", "v".repeat(3000));
    let file = client.send(request, b"").ok();
    client.configure(json!({"fileLockEnabled": true}));
    let hold = json!({"fileName": "a", "fileId": file["fileId"], "legalHold": "on"});
    assert_eq!(client.call("b2_update_file_legal_hold", hold).outcome(), "400 metadata_exceeded");
}

#[test]
fn bucket_info_that_no_header_can_hold_spoils_no_download() {
    let client = Client::new();
    client.configure(json!({"bucketInfo": {"Cache-Control": "a\r\nx-injected: b"}}));
    client.upload("a", b"x").ok();
    let reply = client.download("a");
    assert_eq!(reply.status, 200);
    assert!(!reply.headers.contains_key("x-injected"));
}
