//! What a recorded client does after a failure.

use serde_json::json;

use crate::support::*;

fn busy(retry_after: Option<&str>) -> Entry {
    let entry = listing(&[]).refused(503, "service_unavailable");
    retry_after
        .iter()
        .fold(entry, |entry, seconds| entry.header("response", "Retry-After", seconds))
}

#[test]
fn an_upload_url_is_used_after_it_has_failed() {
    let after = |first: Entry, token| {
        let issued = [upload_url(UPLOAD_URL, "upload-1"), upload_url(UPLOAD_URL, "upload-2")];
        warned(&[&issued[..], &[first.by("upload-1"), upload(UPLOAD_URL).by(token)]].concat())
    };
    let failed = |status, code| upload(UPLOAD_URL).refused(status, code);
    assert_eq!(after(failed(503, "service_unavailable"), "upload-1"), ["client.new-upload-url"]);
    assert_eq!(after(failed(401, "expired_auth_token"), "upload-1"), ["client.upload-token"]);
    assert_eq!(after(failed(503, "service_unavailable"), "upload-2"), NOTHING);
    assert_eq!(after(failed(429, "too_many_requests"), "upload-1"), NOTHING);
    assert_eq!(after(upload(UPLOAD_URL).with("/response/status", 0), "upload-1"), NOTHING);
    let broken =
        upload(UPLOAD_URL).with("/response/status", 0).with("/response/_error", "server closed");
    assert_eq!(after(broken, "upload-1"), ["client.new-upload-url"]);
    let scrubbed =
        [failed(503, "service_unavailable"), upload(UPLOAD_URL)].map(|it| it.by("[redacted]"));
    assert_eq!(warned(&scrubbed), NOTHING);
}

#[test]
fn a_repeat_comes_before_its_time() {
    let repeats = |times: &[u32]| {
        let later = times.iter().map(|time| listing(&[]).at(*time));
        warned(&Vec::from_iter([busy(Some("2")).at(5)].into_iter().chain(later)))
    };
    assert_eq!(repeats(&[1100]), ["client.retry-after"]);
    assert_eq!(repeats(&[1100, 60_000]), ["client.retry-after"]);
    assert_eq!(repeats(&[2030]), NOTHING);
    // The first is that of another worker.
    assert_eq!(repeats(&[100, 2030]), NOTHING);
    // Times that are all alike, or in whole seconds, do not show it.
    assert_eq!(warned(&[busy(Some("2")), listing(&[])]), NOTHING);
    assert_eq!(warned(&[busy(Some("2")).at(0).with("/time", 900), listing(&[]).at(2000)]), NOTHING);
}

#[test]
fn repeats_come_with_no_wait() {
    let tries = |step: u32| warned(&Vec::from_iter((0..6).map(|it| busy(None).at(it * step))));
    assert_eq!(tries(25), ["client.back-off"]);
    assert_eq!(tries(500), NOTHING);
    // They overlap, or have no real times.
    assert_eq!((tries(5), tries(0)), (vec![], vec![]));
}

#[test]
fn a_call_is_repeated_at_a_cap_unless_the_user_has_started_anew() {
    let capped = |time| upload(UPLOAD_URL).refused(403, "cap_exceeded").at(time);
    assert_eq!(warned(&[capped(0), capped(1000)]), ["client.cap"]);
    assert_eq!(warned(&[capped(0), capped(60_000)]), NOTHING);
    assert_eq!(warned(&[capped(0), log_in("a", json!({})).at(500), capped(1000)]), NOTHING);
}

#[test]
fn each_of_many_refused_calls_has_its_log_in() {
    let session = |number: u32| log_in(&format!("account-{number}"), json!({}));
    let expired = vec![listing(&[]).by("account-0").refused(401, "expired_auth_token"); 3];
    let again = vec![listing(&[]).by("account-1"); 3];
    let [first, second, later] = [vec![session(0)], vec![session(1)], vec![session(2), session(3)]];
    assert_eq!(
        warned(&[&first[..], &expired, &second, &later, &again].concat()),
        ["client.one-log-in"]
    );
    let runs = [1, 2, 3].map(|number| session(number).at(3000 * number));
    assert_eq!(warned(&[&first[..], &expired, &runs].concat()), NOTHING);
    assert_eq!(warned(&[first, expired, second, again, later].concat()), NOTHING);
}
