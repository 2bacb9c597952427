//! The control routes.

use std::time::{Duration, UNIX_EPOCH};

use b2_emulator::{Emulator, Fault, Operation};
use http::Request;
use serde_json::json;

use crate::client::{Client, log_in_request, text, upload_request};
use crate::socket::{Connection, start};

#[test]
fn all_but_health_take_the_master_key_and_no_other() {
    let client = Client::new();
    let everything = b2_protocol::types::Capability::KNOWN;
    let key = json!({"accountId": client.account, "keyName": "all", "capabilities": everything});
    let key = client.call("b2_create_key", key).ok();
    let strangers = || {
        [
            Request::builder(),
            Request::builder().header("authorization", &client.token),
            log_in_request(client.emulator.key_id(), "wrong"),
            log_in_request(text(&key["applicationKeyId"]), text(&key["applicationKey"])),
        ]
    };
    for (method, route) in [
        ("POST", "reset"),
        ("POST", "clock"),
        ("POST", "faults"),
        ("GET", "faults"),
        ("DELETE", "faults"),
        ("GET", "journal"),
        ("GET", "other"),
    ] {
        for request in strangers() {
            let reply =
                client.send(request.method(method).uri(format!("/_emulator/{route}")), b"{}");
            assert_eq!(
                (reply.status, reply.headers.contains_key("www-authenticate")),
                (401, true),
                "{route}"
            );
        }
    }
    assert_eq!(client.send(Request::get("/_emulator/health"), b"").status, 200);
    assert_eq!(client.steer("GET", "other", "").status, 404);
}

#[test]
fn a_405_names_the_methods() {
    let client = Client::new();
    let upload = upload_request(&client.upload_url(), "a", b"").method("GET");
    let replies = [
        client.steer("GET", "reset", ""),
        client.send(client.post("b2_list_keys").method("PUT"), b""),
        client.send(upload, b""),
    ];
    let seen = replies
        .map(|reply| format!("{} {}", reply.status, reply.headers["allow"].to_str().unwrap()));
    assert_eq!(seen, ["405 POST", "405 GET, POST", "405 POST"]);
}

#[test]
fn a_bad_body_names_its_cause_and_changes_nothing() {
    let client = Client::of(&Emulator::builder().frozen_clock(UNIX_EPOCH).build());
    for (route, body, cause) in [
        ("clock", "", "not JSON"),
        ("clock", "[5]", "not a JSON object"),
        ("clock", r#"{"advanceMillis": -1}"#, "advanceMillis"),
        ("clock", r#"{"advanceSeconds": 1}"#, "advanceSeconds"),
        ("reset", r#"{"keep": "buckets"}"#, "no settings"),
        ("faults", "{}", "kind"),
        ("faults", r#"{"kind": "flood"}"#, "lose-response"),
        ("faults", r#"{"kind": "reset", "times": 2}"#, "times"),
        ("faults", r#"{"kind": "reset", "count": 0}"#, "at least 1"),
        ("faults", r#"{"kind": "reset", "status": 500}"#, "no `status`"),
        ("faults", r#"{"kind": "reset", "operation": "upload"}"#, "no operation"),
        ("faults", r#"{"kind": "error"}"#, "needs a `code`"),
        ("faults", r#"{"kind": "error", "code": "too_warm"}"#, "give a `status`"),
        ("faults", r#"{"kind": "error", "status": 200}"#, "400 to 599"),
        ("faults", r#"{"kind": "delay"}"#, "needs `millis`"),
        ("faults", r#"{"kind": "short-page", "operation": "b2_hide_file"}"#, "can never strike"),
    ] {
        let reply = client.steer("POST", route, body);
        assert!(
            reply.status == 400 && String::from_utf8_lossy(&reply.body).contains(cause),
            "{body}: {reply:?}"
        );
    }
    assert_eq!((client.emulator.now(), client.emulator.pending_faults()), (UNIX_EPOCH, 0));
    assert!(client.versions().is_empty());
}

#[test]
fn the_clock_moves_and_stops_at_the_end_of_time() {
    let client = Client::of(&Emulator::builder().frozen_clock(UNIX_EPOCH).build());
    let advance = |millis: u64| {
        client.steer("POST", "clock", &json!({"advanceMillis": millis}).to_string()).ok()
    };
    assert_eq!(advance(90_000_000), json!({"nowMillis": 90_000_000}));
    assert_eq!(client.download("a").outcome(), "401 expired_auth_token");
    assert_eq!(advance(u64::MAX), advance(1));
}

#[test]
fn the_routes_and_the_library_share_one_table() {
    let client = Client::new();
    client.emulator.queue_fault(Operation::HideFile, Fault::Stall(Duration::from_secs(2)));
    client.queue(json!({"operation": "b2_list_buckets", "count": 2, "kind": "error", "status": 429, "retryAfter": 3}));
    let reply = client.call("b2_list_buckets", json!({"accountId": client.account}));
    assert_eq!(
        (reply.outcome(), &reply.headers["retry-after"]),
        ("429 too_many_requests".to_owned(), &3.into())
    );

    let shown = client.steer("GET", "faults", "").ok();
    assert_eq!(
        shown["faults"][0],
        json!({"kind": "stall", "operation": "b2_hide_file", "count": 1, "after": 0, "millis": 2000})
    );
    assert_eq!((&shown["faults"][1]["count"], client.emulator.pending_faults()), (&json!(1), 2));
    assert_eq!(client.steer("DELETE", "faults", "").ok(), json!({"faults": []}));
    shown["faults"].as_array().unwrap().iter().for_each(|fault| client.queue(fault.clone()));
    assert_eq!(client.steer("GET", "faults", "").ok(), shown);
}

#[test]
fn a_reset_goes_back_to_the_start() {
    let first =
        Emulator::builder().file("first-bucket".parse().unwrap(), "a".parse().unwrap(), "12");
    let (emulator, started) = (first.build(), std::time::SystemTime::now());
    let mut client = Client::of(&emulator);
    let first_file = |client: &Client| {
        let request = Request::get("/file/first-bucket/a").header("authorization", &client.token);
        client.send(request, b"").headers["x-bz-file-id"].clone()
    };
    let (before, old) = (first_file(&client), client.clone());
    client.upload("b", b"345").ok();
    client.queue(json!({"kind": "disconnect"}));
    emulator.advance_clock(Duration::from_hours(500));

    client.steer("POST", "reset", "").ok();
    assert_eq!(client.steer("GET", "journal", "").ok()["log"]["entries"], json!([]));
    assert_eq!((emulator.pending_faults(), emulator.stored_bytes()), (0, 2));
    assert!(emulator.now() < started + Duration::from_hours(1));
    client.log_in();
    assert_eq!((first_file(&client), &client.account), (before, &old.account));
    assert_eq!(
        (client.download("b").status, old.download("b").outcome()),
        (404, "401 bad_auth_token".to_owned())
    );
}

#[test]
fn an_upload_that_is_under_way_does_not_outlast_a_reset() {
    let (server, client) = start();
    let request =
        upload_request(&client.upload_url(), "late", b"abc").header("expect", "100-continue");
    let mut connection = Connection::open(server.address(), request);
    assert_eq!(connection.status(), 100);
    client.emulator.reset();
    assert_eq!(connection.send(b"abc").status(), 200);
    assert_eq!(client.emulator.stored_bytes(), 0);
}
