//! Each kind of fault, and the limits of one.

use std::io::ErrorKind::ConnectionReset;
use std::time::Duration;

use b2_emulator::{Fault, QueuedFault};
use bytes::Bytes;
use http_body_util::Full;
use serde_json::{Value, json};
use tokio::time::Instant;

use crate::client::{Client, log_in_request, text, upload_request};
use crate::socket::{Connection, start};

fn with_files(names: &str) -> Client {
    let client = Client::new();
    names.split(' ').for_each(|name| drop(client.upload(name, b"0123456789").ok()));
    client
}

#[test]
fn a_fault_lets_so_many_calls_pass_and_strikes_so_many() {
    let client = with_files("a");
    client.queue(json!({"kind": "empty-body", "status": 502, "after": 2, "count": 2, "operation": "b2_download_file_by_name"}));
    client.queue(json!({"kind": "html-body"}));
    let page = client.download("a");
    assert!(
        page.status == 503
            && page.headers["content-type"] == "text/html"
            && page.body.starts_with(b"<html>")
    );
    assert_eq!(client.versions().len(), 1);
    assert_eq!([(); 5].map(|()| client.download("a").status), [200, 200, 502, 502, 200]);
}

#[test]
fn a_reset_is_one_on_the_wire_and_stores_nothing() {
    let (server, client) = start();
    let target = client.upload_url();
    for (kind, sent) in [("reset", ""), ("reset-midway", "abcd")] {
        client.queue(json!({"kind": kind}));
        let request = upload_request(&target, "a", b"abcdef").header("expect", "100-continue");
        let mut connection = Connection::open(server.address(), request);
        if !sent.is_empty() {
            assert_eq!(connection.status(), 100);
            connection = connection.send(sent.as_bytes());
        }
        assert_eq!(connection.rest(), (Vec::new(), Some(ConnectionReset)), "{kind}");
    }
    assert!(client.versions().is_empty());
}

#[tokio::test(start_paused = true)]
async fn a_delay_serves_late_and_a_stall_never() {
    let client = with_files("a b");
    for (fault, name, is_served) in
        [(Fault::Delay as fn(_) -> _, "a", true), (Fault::Stall, "b", false)]
    {
        client.emulator.queue(QueuedFault::new(fault(Duration::from_secs(70))));
        let body = json!({"bucketId": client.bucket, "fileName": name}).to_string();
        let (request, started) =
            (client.post("b2_hide_file").body(Full::<Bytes>::from(body)), Instant::now());
        assert_eq!(client.emulator.handle(request.unwrap()).await.is_ok(), is_served);
        assert_eq!(started.elapsed().as_secs(), 70);
    }
    assert_eq!(client.versions(), ["hide a", "upload a", "upload b"]);
}

#[test]
fn a_delay_needs_no_runtime() {
    let client = with_files("a");
    client.queue(json!({"kind": "delay", "millis": 1}));
    assert_eq!((client.download("a").status, client.emulator.pending_faults()), (200, 0));
}

#[test]
fn a_download_is_cut_off_or_flipped_under_its_true_headers() {
    let (server, client) = start();
    client.upload("a", b"0123456789").ok();
    client.upload("empty", b"").ok();
    client.queue(json!({"kind": "flip-byte", "operation": "b2_download_file_by_name"}));
    let passed = [
        client.download("missing"),
        client.download("empty"),
        client.send(client.get("a").method("HEAD"), b""),
    ];
    assert_eq!(passed.map(|reply| reply.status), [404, 200, 200]);
    let (flipped, whole) = (client.download("a"), client.download("a"));
    assert_eq!((&*flipped.body, &*whole.body), (&b"0123446789"[..], &b"0123456789"[..]));
    assert_eq!(flipped.headers["x-bz-content-sha1"], whole.headers["x-bz-content-sha1"]);

    client.queue(json!({"kind": "cut-off"}));
    let received =
        String::from_utf8(Connection::open(server.address(), client.get("a")).rest().0).unwrap();
    assert!(
        received.contains("content-length: 10\r\n") && received.ends_with("\r\n\r\n01234"),
        "{received}"
    );
}

/// The number of entries on each page, with all the entries.
fn pages(
    client: &Client,
    operation: &str,
    list: &str,
    mut request: Value,
) -> (Vec<usize>, Vec<Value>) {
    let (mut lengths, mut all) = (Vec::new(), Vec::new());
    for _ in 0..20 {
        let page = client.call(operation, request.clone()).ok();
        lengths.push(page[list].as_array().unwrap().len());
        all.extend(page[list].as_array().unwrap().clone());
        let cursors = page.as_object().unwrap().iter().filter(|(name, _)| name.starts_with("next"));
        if cursors.clone().all(|(_, value)| value.is_null()) {
            return (lengths, all);
        }
        for (name, value) in cursors {
            request[name.replace("next", "start")] = value.clone();
        }
        request.as_object_mut().unwrap().retain(|_, value| !value.is_null());
    }
    panic!("{operation} does not end");
}

#[test]
fn short_and_empty_pages_lose_and_repeat_nothing() {
    let client = with_files("a a b/1 b/2 c d");
    let large = [(); 3].map(|()| client.start("large"));
    for number in 1..=3 {
        client.part(&large[0], number, b"x").ok();
        client
            .call(
                "b2_create_key",
                json!({"accountId": client.account, "keyName": "k", "capabilities": ["listFiles"]}),
            )
            .ok();
    }
    let folders = json!({"bucketId": client.bucket, "delimiter": "/"});
    for (operation, list, request, expected) in [
        ("b2_list_file_names", "files", folders.clone(), &[0, 2, 1, 1][..]),
        ("b2_list_file_versions", "files", folders, &[0, 4, 2, 1, 1]),
        (
            "b2_list_unfinished_large_files",
            "files",
            json!({"bucketId": client.bucket}),
            &[0, 1, 1, 1],
        ),
        ("b2_list_parts", "parts", json!({"fileId": large[0]["fileId"]}), &[0, 1, 1, 1]),
        ("b2_list_keys", "keys", json!({"accountId": client.account}), &[0, 1, 1, 1]),
    ] {
        let quiet = pages(&client, operation, list, request.clone()).1;
        client.queue(json!({"kind": "empty-page", "count": 99}));
        client.queue(json!({"kind": "short-page", "count": 99}));
        assert_eq!(
            pages(&client, operation, list, request),
            (expected.to_vec(), quiet),
            "{operation}"
        );
        client.emulator.clear_faults();
    }
}

#[test]
fn what_is_new_comes_beside_all_that_was_there() {
    let client = with_files("a");
    let list = || client.call_bucket("b2_list_file_names", json!({})).ok();
    let quiet = list();
    client.queue(json!({"kind": "new-fields"}));
    let (page, file) = (list(), &quiet["files"][0]);
    assert!(
        ["", "/files/0", "/files/0/legalHold"]
            .iter()
            .all(|at| page.pointer(&format!("{at}/somethingNew")).is_some())
    );
    assert_eq!(page["files"][0]["fileInfo"], file["fileInfo"]);

    client.queue(json!({"kind": "new-values", "count": 3}));
    let full = client.call_bucket("b2_list_file_names", json!({"maxFileCount": 1})).ok();
    assert_eq!(
        (full["files"].as_array().unwrap().len(), &full["files"][0]["replicationStatus"]),
        (1, &json!("somethingNew"))
    );
    let page = list();
    assert_eq!(
        [&page["files"][0]["action"], &page["files"][1]["action"]],
        ["upload", "somethingNew"]
    );
    let session =
        client.send(log_in_request(client.emulator.key_id(), client.emulator.key()), b"").ok();
    assert_eq!(
        text(
            session["apiInfo"]["storageApi"]["allowed"]["capabilities"]
                .as_array()
                .unwrap()
                .last()
                .unwrap()
        ),
        "somethingNew"
    );
}

#[test]
fn a_token_stays_dead_and_the_count_is_of_tokens() {
    let mut client = with_files("a");
    client.queue(json!({"kind": "expire-token", "count": 2}));
    for _ in 0..2 {
        assert_eq!([(); 3].map(|()| client.download("a").outcome()), ["401 expired_auth_token"; 3]);
        client.log_in();
    }
    assert_eq!(client.download("a").status, 200);
}

#[test]
fn an_upload_url_stays_refused() {
    let client = Client::new();
    client.queue(json!({"kind": "refuse-upload-url", "after": 1}));
    let target = client.upload_url();
    let statuses = [(); 4].map(|()| client.send(upload_request(&target, "a", b""), b"").status);
    assert_eq!((statuses, client.upload("a", b"").status), ([200, 503, 503, 503], 200));
}

#[test]
fn a_stall_ends_when_its_client_leaves() {
    let (server, client) = start();
    client.queue(json!({"kind": "stall"}));
    let connection = Connection::open(server.address(), client.get("a")).leave();
    assert_eq!(connection.rest(), (Vec::new(), None));
}

#[test]
fn any_status_or_known_code_makes_an_error() {
    let client = Client::new();
    for (mut fault, outcome) in [
        (json!({"status": 502}), "502 internal_error"),
        (json!({"code": "cap_exceeded"}), "403 cap_exceeded"),
        (json!({"status": 418, "code": "too_warm"}), "418 too_warm"),
    ] {
        fault["kind"] = "error".into();
        client.queue(fault);
        assert_eq!(client.download("a").outcome(), outcome);
    }
}

#[test]
fn a_late_error_hides_a_call_that_took_effect() {
    let client = with_files("a");
    client.queue(json!({"kind": "late-error", "status": 500}));
    assert_eq!(client.hide("a").outcome(), "500 internal_error");
    assert_eq!(client.download("a").status, 404);
}

#[test]
fn a_fault_for_one_method_lets_the_others_pass_uncounted() {
    let client = with_files("a");
    client.queue(json!({"kind": "empty-body", "method": "HEAD", "after": 1}));
    let statuses = ["GET", "HEAD", "GET", "HEAD", "HEAD"]
        .map(|method| client.send(client.get("a").method(method), b"").status);
    assert_eq!(statuses, [200, 200, 200, 503, 200]);
    let never = r#"{"kind": "reset", "operation": "b2_upload_file", "method": "HEAD"}"#;
    assert_eq!(client.steer("POST", "faults", never).status, 400);
}

#[test]
fn a_cursor_inside_a_folder_loses_nothing() {
    for operation in ["b2_list_file_names", "b2_list_file_versions"] {
        let client = with_files("a b/x b/y c");
        client.queue(json!({"kind": "cursor-in-folder", "count": 2}));
        let list = |start: &Value| {
            let asked = json!({"delimiter": "/", "startFileName": start});
            let page = client.call_bucket(operation, asked).ok();
            let names = page["files"].as_array().unwrap().iter().map(|it| it["fileName"].clone());
            json!([Value::from_iter(names), page["nextFileName"]])
        };
        assert_eq!(list(&Value::Null), json!([["a"], "b/x"]));
        assert_eq!(list(&json!("b/x")), json!([["b/", "c"], null]));
    }
}

#[test]
fn an_unknown_action_comes_with_a_further_entry_or_with_none() {
    let client = with_files("a b/x");
    for (kind, expected) in [
        (
            "new-entry",
            json!([["a", "upload"], ["b/", "folder"], ["b~somethingNew", "somethingNew"]]),
        ),
        ("new-action", json!([["a", "somethingNew"], ["b/", "folder"]])),
    ] {
        client.queue(json!({"kind": kind}));
        let page = client.call_bucket("b2_list_file_names", json!({"delimiter": "/"})).ok();
        let entries = page["files"].as_array().unwrap().iter();
        assert_eq!(
            Value::from_iter(entries.map(|it| json!([it["fileName"], it["action"]]))),
            expected
        );
    }
}
