//! Only the rules in force on an entry's day apply.

use serde_json::{Value as Json, json};

use crate::support::*;

const MUST: [&str; 1] = ["must response file.fields"];
const SHOULD: [&str; 1] = ["should response file.fields"];

/// As v2 answered before it had Object Lock.
fn without_legal_hold(date: impl Into<Json>) -> Entry {
    listing(&[without(file("a"), "legalHold")]).with("/startedDateTime", date)
}

#[test]
fn a_field_is_required_only_since_b2_has_had_it() {
    for date in ["2019-04-04T00:00:00Z", "2019-04-04 23:10:00.123+09:00", "2019-04-04"] {
        assert_eq!(without_legal_hold(date).found(), NOTHING, "{date}");
    }
    assert_eq!(without_legal_hold("2023-04-04T00:00:00Z").found(), MUST);
}

#[test]
fn without_a_date_a_newer_field_only_warns() {
    for date in
        [json!(null), json!(""), json!("04/04/2019"), json!("1970-01-01T00:00:00Z"), json!(7)]
    {
        assert_eq!(without_legal_hold(date.clone()).found(), SHOULD, "{date}");
        assert_eq!(unsorted().with("/startedDateTime", date).found(), UNSORTED);
    }
}

#[test]
fn the_date_header_stands_in() {
    let served = |date| without_legal_hold("").header("response", "Date", date).found();
    assert_eq!(served("Thu, 04 Apr 2019 10:00:00 GMT"), NOTHING);
    assert_eq!(served("Tue, 04 Apr 2023 10:00:00 GMT"), MUST);
}

#[test]
fn the_date_of_a_bare_body_can_excuse_but_not_convict() {
    let bare = |date| without_legal_hold(date).with("/_bodyOnly", true);
    assert_eq!(bare("2019-04-04").found(), NOTHING);
    assert_eq!(bare("2026-01-01").found(), SHOULD);
    // v4 has had the field from its first day.
    let on_v4 =
        bare("2026-01-01").with("/request/url", "https://x.invalid/b2api/v4/b2_list_file_names");
    assert_eq!(on_v4.found(), MUST);
}

#[test]
fn of_a_bare_body_nothing_else_is_judged() {
    let bare = |entry: Entry| {
        let request = json!({"method": "PUT", "url": entry.0["request"]["url"]});
        entry
            .with("/_bodyOnly", true)
            .with("/request", request)
            .with("/response/headers", json!([]))
    };
    assert_eq!(bare(unsorted()).with("/response/status", 500).found(), UNSORTED);
    assert_eq!(
        bare(listing(&[]).refused(401, "unauthorized")).with("/response/status", 200).found(),
        NOTHING
    );
    let damaged =
        listing(&[]).answer(400, json!({"status": "400", "code": "bad_request", "message": ""}));
    assert_eq!(bare(damaged).found(), ["must response error.body"]);
    let from_proxy =
        listing(&[]).with("/response", json!({"status": 503, "content": {"text": "<html>"}}));
    assert_eq!(bare(from_proxy).found(), NOTHING);
}
