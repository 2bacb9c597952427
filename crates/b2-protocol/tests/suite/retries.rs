//! The retry policy. That its advice is right for each operation is tried on the emulator, beside the examples.

use std::time::Duration;

use b2_protocol::Operation::{self, *};
use b2_protocol::client::Advice::{self, Done, GiveUp, LogIn, LookFirst, NewUploadUrl, Wait};
use b2_protocol::client::{Failure, RetryPolicy};
use b2_protocol::operations::list_buckets;
use b2_protocol::prelude::*;
use b2_protocol::{ApiError, ApiVersion};

const NOW: Duration = Duration::ZERO;

fn seconds(count: u64) -> Duration {
    Duration::from_secs(count)
}

/// From `lost`, `unsent`, `unreadable`, or a status with a code and a `Retry-After`, both optional.
fn failure(text: &str) -> Failure {
    let mut words = text.split(' ');
    let response = match words.next().unwrap() {
        "lost" => return Failure::lost("reset"),
        "unsent" => return Failure::not_sent("refused"),
        "unreadable" => {
            return list_buckets::Response::from_json(b"<", ApiVersion::V4).unwrap_err().into();
        }
        status => http::Response::builder().status(status),
    };
    let body = words.next().map(|code| format!(r#"{{"code": "{code}"}}"#)).unwrap_or_default();
    let response = words.fold(response, |response, wait| response.header("retry-after", wait));
    ApiError::from_http(&response.body(body).unwrap()).into()
}

/// Every look finds nothing.
fn advice(operation: Operation, failures: &[&str]) -> Vec<Advice> {
    let mut retries = RetryPolicy::default().start(operation);
    let mut all = Vec::new();
    for text in failures {
        all.push(retries.after(&failure(text), 0.0));
        if let Some(LookFirst(_)) = all.last() {
            all.push(retries.nothing_found());
        }
    }
    all
}

#[test]
fn waits_double_until_the_tries_are_spent() {
    let waits = [1, 2, 4, 8, 16].map(|count| Wait(seconds(count)));
    let failures = ["lost", "503", "429", "unsent", "500 internal_error", "408"];
    assert_eq!(advice(ListBuckets, &failures), [&waits[..], &[GiveUp]].concat());
}

#[test]
fn retry_after_is_obeyed_up_to_the_cap() {
    let asked = ["429 too_many_requests 7", "503 service_unavailable 18446744073709551615"];
    assert_eq!(advice(ListBuckets, &asked), [Wait(seconds(7)), Wait(seconds(299))]);
    let never = ["429 too_many_requests 0"; 3];
    assert_eq!(advice(ListBuckets, &never), [0, 2, 4].map(|count| Wait(seconds(count))));
    assert_eq!(advice(UploadPart, &["503 service_unavailable 3"]), [NewUploadUrl(seconds(3))]);
    assert_eq!(
        advice(CopyFile, &["503 service_unavailable 9"]),
        [LookFirst(seconds(9)), Wait(NOW)]
    );
}

#[test]
fn jitter_spreads_every_wait_and_no_setting_overflows() {
    let first =
        |policy: RetryPolicy, text, jitter| policy.start(ListBuckets).after(&failure(text), jitter);
    let mut policy = RetryPolicy::default();
    for (jitter, millis) in [(0.5, 1250), (1.0, 1500), (9.0, 1500), (-1.0, 1000), (f64::NAN, 1000)]
    {
        assert_eq!(first(policy, "lost", jitter), Wait(Duration::from_millis(millis)));
    }
    assert_eq!(first(policy, "429 too_many_requests 7", 1.0), Wait(Duration::from_millis(7500)));
    policy.first_wait = Duration::MAX;
    assert_eq!(first(policy, "lost", 0.0), Wait(policy.longest_wait / 2));
    assert_eq!(first(policy, "lost", 1.0), Wait(policy.longest_wait));
    policy.longest_wait = Duration::MAX;
    assert!(matches!(first(policy, "lost", 1.0), Wait(time) if time > Duration::MAX / 2));
}

#[test]
fn logging_in_is_never_a_loop() {
    let expired = ["401 expired_auth_token"; 4];
    assert_eq!(advice(ListBuckets, &expired), [LogIn, LogIn, LogIn, GiveUp]);
    assert_eq!(advice(DownloadFileByName, &["401", "401"]), [LogIn, GiveUp]);
    assert_eq!(advice(AuthorizeAccount, &["401 bad_auth_token"]), [GiveUp]);
}

#[test]
fn an_upload_moves_on_at_once_and_looks_only_if_it_may_be_stored() {
    let turned_away = ["503", "401 expired_auth_token", "408", "429"];
    let expected =
        [NewUploadUrl(NOW), NewUploadUrl(seconds(1)), NewUploadUrl(seconds(2)), Wait(seconds(4))];
    assert_eq!(advice(UploadFile, &turned_away), expected);
    assert_eq!(advice(UploadFile, &["lost"]), [LookFirst(seconds(1)), NewUploadUrl(NOW)]);
    assert_eq!(advice(UploadFile, &["unsent"]), [NewUploadUrl(NOW)]);
    assert_eq!(advice(UploadPart, &["lost", "403 cap_exceeded"]), [NewUploadUrl(NOW), GiveUp]);
}

#[test]
fn a_refusal_means_done_only_after_a_try_that_may_have_worked() {
    let gone = "400 file_not_present";
    let last = |failures: &[&str]| advice(DeleteFileVersion, failures).pop().unwrap();
    assert_eq!(
        [last(&["500", gone]), last(&["lost", "429", "401 bad_auth_token", gone])],
        [Done; 2]
    );
    assert_eq!(
        [last(&[gone]), last(&["429", "unsent", gone]), last(&["lost", "400 bad_request"])],
        [GiveUp; 3]
    );
    assert_eq!(advice(CancelLargeFile, &["lost", "503 bad_request"])[1], Wait(seconds(2)));
}

#[test]
fn an_unclear_refusal_stands_if_the_look_finds_nothing() {
    let taken = "400 duplicate_bucket_name";
    assert_eq!(
        advice(CreateBucket, &["lost", taken]),
        [Wait(seconds(1)), LookFirst(seconds(1)), GiveUp]
    );
    assert_eq!(advice(CreateBucket, &[taken]), [GiveUp]);
    assert_eq!(FinishLargeFile.look_with(), Some(GetFileInfo));
}

#[test]
fn the_last_try_is_looked_into_or_left_in_doubt() {
    let mut policy = RetryPolicy::default();
    policy.most_tries = 1;
    let (mut key, mut hiding) = (policy.start(CreateKey), policy.start(HideFile));
    assert_eq!(key.after(&failure("lost"), 0.0), LookFirst(seconds(1)));
    let mut blind = key.clone();
    assert_eq!((blind.without_looking(), blind.may_have_worked()), (GiveUp, true));
    assert_eq!((key.nothing_found(), key.may_have_worked()), (GiveUp, false));
    assert_eq!((hiding.after(&failure("lost"), 0.0), hiding.may_have_worked()), (GiveUp, true));
    assert_eq!(advice(CreateKey, &["unreadable"]), [LookFirst(seconds(1)), GiveUp]);
    assert_eq!(advice(ListBuckets, &["unreadable"]), [GiveUp]);
}
