//! Seeds, faults, test modes, the storage cap, URLs and the log.

use std::sync::{Arc, Mutex};
use std::time::{Duration, UNIX_EPOCH};

use b2_emulator::{ApiError, Emulator, ErrorCode, Fault, Operation};
use http::{Request, StatusCode};
use serde_json::json;
use tower_service::Service;

use crate::client::{Client, log_in_request, send, text, try_send, upload_request};

#[test]
fn a_seed_and_a_frozen_clock_repeat_every_id() {
    let run = |seed| {
        let time = UNIX_EPOCH + Duration::from_millis(1_709_210_096_789);
        let client = Client::of(&Emulator::builder().seed(seed).frozen_clock(time).build());
        (client.upload("a", b"").ok(), client.token)
    };
    assert_eq!(run(1), run(1));
    assert_ne!(run(1).0["fileId"], run(2).0["fileId"]);

    let file = run(1).0;
    let (start, rest) = text(&file["fileId"]).split_at(29);
    assert_eq!(start, format!("4_z{}_f", text(&file["bucketId"])));
    assert_eq!(&rest[16..], "_d20240229_m123456_c000_v0001000_t0000_u01709210096789");
}

#[test]
fn queued_faults_strike_their_own_operation_once_and_in_order() {
    let client = Client::new();
    let emulator = &client.emulator;
    let busy = ApiError::new(ErrorCode::TooManyRequests, "slow down");
    for fault in [
        Fault::Status(StatusCode::BAD_GATEWAY),
        Fault::Error(busy),
        Fault::Disconnect,
        Fault::LoseResponse,
    ] {
        emulator.queue_fault(Operation::UploadFile, fault);
    }
    let target = client.upload_url();
    assert_eq!(emulator.pending_faults(), 4);

    let attempt = |name| {
        let reply = try_send(emulator, upload_request(&target, name, b"x"), b"x");
        reply.map_or("dropped".to_owned(), |reply| reply.outcome())
    };
    assert_eq!(
        ["a", "b", "c", "d", "e"].map(attempt),
        ["502", "429 too_many_requests", "dropped", "dropped", "200"]
    );
    assert_eq!(client.versions(), ["upload d", "upload e"]);
    assert_eq!(emulator.pending_faults(), 0);
}

#[tokio::test]
async fn it_is_a_tower_service() {
    let mut client = Client::new();
    client.upload("a", b"content").ok();
    let request = client.get("a").body(String::new()).unwrap();
    let response = tokio::spawn(client.emulator.call(request)).await.unwrap().unwrap();
    assert_eq!(response.into_body().into_bytes(), "content");
}

#[test]
fn test_modes_fail_uploads() {
    let client = Client::new();
    let target = client.upload_url();
    let upload = |mode| {
        client.send(upload_request(&target, "a", b"").header("x-bz-test-mode", mode), b"").outcome()
    };
    let failure = "503 service_unavailable";
    assert_eq!(["fail_some_uploads"; 4].map(upload), [failure, "200", "200", failure]);
    assert_eq!(upload("other, force_cap_exceeded"), "403 cap_exceeded");
    assert_eq!(client.versions().len(), 2);
}

#[test]
fn a_test_mode_expires_a_token_early() {
    let mut client = Client::new();
    let request = log_in_request(client.emulator.key_id(), client.emulator.key())
        .header("x-bz-test-mode", "expire_some_account_authorization_tokens");
    client.token = text(&client.send(request, b"").ok()["authorizationToken"]).to_owned();
    let outcomes = [(); 7].map(|()| client.call_bucket("b2_list_file_names", json!({})).outcome());
    assert_eq!(outcomes[..5], ["200"; 5]);
    assert_eq!(outcomes[5..], ["401 expired_auth_token"; 2]);
}

#[test]
fn the_cap_counts_uploads_copies_and_parts_until_they_go() {
    let client = Client::of(&Emulator::builder().storage_cap(10).build());
    let file = client.upload("a", b"1234").ok();
    let copy =
        || client.call("b2_copy_file", json!({"sourceFileId": file["fileId"], "fileName": "b"}));
    let first_copy = copy().ok();
    assert_eq!(copy().outcome(), "403 cap_exceeded");
    assert_eq!(client.upload("c", b"123").outcome(), "403 cap_exceeded");
    let large = client.start("large");
    client.part(&large, 1, b"12").ok();
    assert_eq!(client.emulator.stored_bytes(), 10);
    assert_eq!(client.part(&large, 2, b"1").outcome(), "403 cap_exceeded");

    for version in [&file, &first_copy, &large] {
        client.delete(version).ok();
    }
    assert_eq!(client.emulator.stored_bytes(), 0);
    client.upload("d", b"0123456789").ok();
}

#[test]
fn urls_follow_the_host_unless_one_is_set() {
    let api_url = |emulator: Emulator| {
        let request =
            log_in_request(emulator.key_id(), emulator.key()).header("host", "b2.test:81");
        send(&emulator, request, b"").ok()["apiInfo"]["storageApi"]["apiUrl"].take()
    };
    assert_eq!(api_url(Emulator::new()), "http://b2.test:81");
    assert_eq!(
        api_url(Emulator::builder().public_url("https://proxy.test/").build()),
        "https://proxy.test"
    );
}

#[test]
fn the_account_id_stands_for_the_master_key() {
    let client = Client::new();
    let log_in = |secret| client.send(log_in_request(text(&client.account), secret), b"").outcome();
    assert_eq!([client.emulator.key(), "wrong"].map(log_in), ["200", "401 unauthorized"]);
}

#[test]
fn neither_the_log_nor_debug_output_holds_a_secret() {
    let lines = Arc::new(Mutex::new(Vec::new()));
    let log = lines.clone();
    let builder = Emulator::builder()
        .key("id", "hush")
        .log(move |entry| log.lock().unwrap().push(entry.to_string()));
    let client = Client::of(&builder.build());
    client.send(Request::get("/file/bucket/a?Authorization=hush"), b"");
    client.send(Request::get("/hush"), b"");
    assert_eq!(
        *lines.lock().unwrap(),
        [
            "GET v4/b2_authorize_account 200",
            "POST v4/b2_create_bucket 200",
            "GET b2_download_file_by_name 401 bad_auth_token",
            "GET - 404 not_found",
        ]
    );
    assert!(!format!("{:?}", client.emulator).contains("hush"));
}

#[test]
fn an_account_has_at_most_100_buckets() {
    let client = Client::new();
    let create = |number| {
        let bucket = json!({"accountId": client.account, "bucketName": format!("bucket{number}"), "bucketType": "allPublic"});
        client.call("b2_create_bucket", bucket).outcome()
    };
    assert!((2..=100).all(|number| create(number) == "200"));
    assert_eq!(create(101), "400 too_many_buckets");
}
