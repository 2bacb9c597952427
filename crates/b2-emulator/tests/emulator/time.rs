//! What only happens as the clock moves.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use b2_emulator::Emulator;
use http::Request;
use serde_json::json;

use crate::client::{Client, log_in_request, text, upload_request};

const DAY: Duration = Duration::from_hours(24);
const TICK: Duration = Duration::from_millis(1);

fn frozen() -> Client {
    Client::of(&Emulator::builder().frozen_clock(SystemTime::now()).build())
}

fn wait(client: &mut Client, time: Duration) {
    client.emulator.advance_clock(time);
    client.log_in();
}

#[test]
fn account_and_upload_tokens_last_one_day() {
    let client = frozen();
    let target = client.upload_url();
    let outcomes = || {
        let upload = client.send(upload_request(&target, "a", b""), b"");
        [upload.outcome(), client.download("a").outcome()]
    };
    client.emulator.advance_clock(DAY - TICK);
    assert_eq!(outcomes(), ["200"; 2]);
    client.emulator.advance_clock(TICK);
    assert_eq!(outcomes(), ["401 expired_auth_token"; 2]);
}

#[test]
fn a_download_token_can_outlast_the_token_that_made_it() {
    let client = frozen();
    client.upload("a", b"").ok();
    let share = json!({"fileNamePrefix": "", "validDurationInSeconds": 2 * DAY.as_secs()});
    let share = client.call_bucket("b2_get_download_authorization", share).ok();
    let after = |time| {
        client.emulator.advance_clock(time);
        let request = Request::get("/file/bucket/a")
            .header("authorization", text(&share["authorizationToken"]));
        client.send(request, b"").outcome()
    };
    assert_eq!([2 * DAY - TICK, TICK].map(after), ["200", "401 expired_auth_token"]);
}

#[test]
fn an_expired_key_disappears_with_its_tokens() {
    let client = frozen();
    let key = json!({"accountId": client.account, "keyName": "k", "capabilities": ["listFiles"], "validDurationInSeconds": 60});
    let key = client.call("b2_create_key", key).ok();
    let log_in = || {
        client
            .send(log_in_request(text(&key["applicationKeyId"]), text(&key["applicationKey"])), b"")
    };
    let holder =
        Client { token: text(&log_in().ok()["authorizationToken"]).to_owned(), ..client.clone() };
    assert!(holder.versions().is_empty());

    client.emulator.advance_clock(Duration::from_secs(60));
    assert_eq!(log_in().outcome(), "401 bad_auth_token");
    assert_eq!(
        holder.call_bucket("b2_list_file_names", json!({})).outcome(),
        "401 expired_auth_token"
    );
    assert_eq!(
        client.call("b2_list_keys", json!({"accountId": client.account})).ok()["keys"],
        json!([])
    );
}

#[test]
fn a_default_retention_ends_on_time() {
    let mut client = frozen();
    let retention = json!({"mode": "compliance", "period": {"duration": 2, "unit": "years"}});
    client.configure(json!({"fileLockEnabled": true, "defaultRetention": retention}));
    let file = client.upload("a", b"").ok();
    wait(&mut client, 730 * DAY - TICK);
    assert_eq!(client.delete(&file).outcome(), "401 access_denied");
    wait(&mut client, TICK);
    assert_eq!(client.delete(&file).outcome(), "200");
}

fn with_lifecycle() -> Client {
    let client = frozen();
    let rule = json!({
        "fileNamePrefix": "tmp/",
        "daysFromUploadingToHiding": 3,
        "daysFromHidingToDeleting": 2,
        "daysFromStartingToCancelingUnfinishedLargeFiles": 1,
    });
    client.configure(json!({"fileLockEnabled": true, "lifecycleRules": [rule]}));
    for name in ["keep", "tmp/a", "tmp/a"] {
        client.upload(name, b"x").ok();
    }
    client
}

#[test]
fn lifecycle_rules_cancel_hide_and_delete_on_their_days() {
    let mut client = with_lifecycle();
    client.start("tmp/large");
    let days: [&[&str]; 5] = [
        &["upload keep", "upload tmp/a", "upload tmp/a"],
        &["upload keep", "upload tmp/a"],
        &["upload keep", "hide tmp/a", "upload tmp/a"],
        &["upload keep", "hide tmp/a", "upload tmp/a"],
        &["upload keep"],
    ];
    for expected in days {
        let before = client.versions();
        wait(&mut client, DAY - TICK);
        assert_eq!(client.versions(), before);
        wait(&mut client, TICK);
        assert_eq!(client.versions(), expected);
    }
    assert_eq!(client.emulator.stored_bytes(), 1);
}

#[test]
fn one_leap_hides_and_deletes_all_but_what_is_locked() {
    let mut client = with_lifecycle();
    let held = client.upload("tmp/held", b"x").ok();
    let hold = json!({"fileName": "tmp/held", "fileId": held["fileId"], "legalHold": "on"});
    client.call("b2_update_file_legal_hold", hold).ok();
    wait(&mut client, 5 * DAY);
    assert_eq!(client.versions(), ["upload keep", "hide tmp/held", "upload tmp/held"]);
}

#[test]
fn the_clock_stops_in_the_year_9999_and_all_still_works() {
    let mut client = with_lifecycle();
    wait(&mut client, Duration::MAX);
    wait(&mut client, Duration::MAX);
    assert_eq!(client.emulator.now(), UNIX_EPOCH + Duration::from_millis(253_402_300_799_999));
    let file = client.upload("a", b"").ok();
    assert_eq!(client.delete(&file).outcome(), "200");
}

#[test]
fn a_token_that_has_been_freed_is_still_told_from_one_that_was_never_issued() {
    let mut client = Client::new();
    let old = client.clone();
    client.emulator.advance_clock(Duration::from_hours(25));
    client.log_in();
    let mut forged = old.clone();
    forged.token = old.token.replacen("4_0", "4_1", 1);
    let outcomes = [old, forged, client].map(|client| client.download("a").outcome());
    assert_eq!(outcomes, ["401 expired_auth_token", "401 bad_auth_token", "404 not_found"]);
}
