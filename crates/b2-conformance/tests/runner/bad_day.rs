//! A server's passing trouble is waited out, and never hides a fault or leaves anything behind.
//!
//! `cargo xtask mutants troubled:` puts the whole suite through such trouble. Time is simulated.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use b2_conformance::{Options, Outcome, Suite};
use serde_json::{Value as Json, json};
use tokio::time::{Instant, sleep};

use crate::support::{
    Call, Reply, Server, broken, column, edited, error, every_form, one_case, only, outcomes, play,
    reply,
};

const HIDE: &str = "steps:
  - upload: a
  - {b2_hide_file: {bucketId: $bucketId, fileName: a}, rule: hide-file.marker}
  - {b2_list_file_versions: {bucketId: $bucketId}, expect: {files.*.action: [hide, upload]}}";

/// Hands the calls to `operation` to `layer`, each with its number from 0.
fn counting<F>(
    operation: &'static str,
    layer: impl Fn(Call, usize) -> F + Send + Sync + 'static,
) -> Server
where
    F: Future<Output = Reply> + Send + 'static,
{
    let calls = AtomicUsize::new(0);
    Server::new(move |call| {
        let layered = call.is(operation).then(|| layer(call.clone(), calls.fetch_add(1, Relaxed)));
        async {
            match layered {
                Some(layered) => layered.await,
                None => call.forward().await,
            }
        }
    })
}

/// The first `count` calls take effect, and get this error all the same.
fn failing_late(operation: &'static str, count: usize, status: u16) -> Server {
    counting(operation, move |call, number| async move {
        let reply = call.forward().await;
        if number < count { error(status, "internal_error") } else { reply }
    })
}

#[tokio::test(start_paused = true)]
async fn a_judged_change_that_fails_has_its_case_played_again() {
    let server = failing_late("b2_hide_file", 1, 500);
    let report = play(&server, HIDE).await;
    assert_eq!(outcomes(&report), [("one", Outcome::Passed)], "{report}");
    assert_eq!(server.holdings().await, [""; 0]);

    let json: Json = serde_json::from_str(&report.json()).unwrap();
    assert_eq!(json["repeated"], json!({"requests": 1, "cases": 1, "logIns": 0}));
    for form in [report.to_string(), report.html()] {
        assert!(form.contains("Repeated after trouble: 1 request, 1 whole case"), "{form}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_request_that_fails_every_time_is_a_fault() {
    let refusing = Server::answering("b2_hide_file", |_| error(503, "service_unavailable"));
    let servers = [500, 503].map(|status| failing_late("b2_hide_file", usize::MAX, status));
    for server in servers.into_iter().chain([refusing]) {
        let report = play(&server, &format!("operation: b2_hide_file\n{HIDE}")).await;
        assert_eq!(broken(&report), ["hide-file.response"], "{report}");
        assert_eq!(server.holdings().await, [""; 0]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_delete_that_works_and_always_says_that_it_failed_is_a_fault() {
    let server = counting("b2_delete_file_version", |call, _| async {
        let is_judged = call.parameters()["bypassGovernance"] == false;
        let reply = call.forward().await;
        if is_judged && reply.status().is_success() {
            error(503, "service_unavailable")
        } else {
            reply
        }
    });
    let steps = "steps:
  - {upload: a, as: file}
  - b2_delete_file_version: {fileName: a, fileId: $file.fileId, bypassGovernance: false}";
    let report = play(&server, steps).await;
    assert_eq!(outcomes(&report), [("one", Outcome::Failed)], "{report}");
    assert!(report.cases[0].findings[0].message.contains("503"), "{report}");
}

#[tokio::test(start_paused = true)]
async fn a_wrong_answer_is_not_retried_away() {
    // The listing is wrong in the first play only, and the hide after it fails once.
    let (lists, hides) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let server = Server::new(move |call| {
        let is_wrong = call.is("b2_list_file_names") && lists.fetch_add(1, Relaxed) == 0;
        let fails = call.is("b2_hide_file") && hides.fetch_add(1, Relaxed) == 0;
        async move {
            match () {
                () if is_wrong => reply(200, json!({"files": [], "nextFileName": null})),
                () if fails => error(500, "internal_error"),
                () => call.forward().await,
            }
        }
    });
    let steps = "steps:
  - upload: a
  - {b2_list_file_names: {bucketId: $bucketId}, expect: {files.*.fileName: [a]}}
  - b2_hide_file: {bucketId: $bucketId, fileName: a}";
    assert_eq!(broken(&play(&server, steps).await), ["upload-file.stored"]);
}

#[tokio::test(start_paused = true)]
async fn an_upload_under_test_is_not_repeated_at_the_url_that_refused_it() {
    let urls = Arc::new(std::sync::Mutex::new(Vec::new()));
    let log = urls.clone();
    let server = counting("b2_upload_file", move |call, number| {
        log.lock().unwrap().push(call.request.headers()["authorization"].clone());
        async move { if number == 0 { error(503, "service_unavailable") } else { call.forward().await } }
    });
    let steps = "steps:
  - {b2_get_upload_url: {bucketId: $bucketId}, as: url}
  - {b2_upload_file: {fileName: a}, to: $url}";
    let report = play(&server, steps).await;
    assert!(report.conforms() && report.repeated.cases == 1, "{report}");
    assert!(matches!(&urls.lock().unwrap()[..], [first, second] if first != second));
}

#[tokio::test(start_paused = true)]
async fn what_a_failed_upload_stored_leaves_a_given_bucket() {
    for step in ["upload: $unique", "b2_upload_file: {fileName: $unique}", "start: $unique"] {
        let server = failing_late(
            if step.starts_with("start") { "b2_start_" } else { "b2_upload_file" },
            2,
            500,
        );
        let bucket = server.make_bucket("given-bucket").await;
        let steps =
            format!("bucket: any\nsteps: [{step}, b2_get_upload_url: {{bucketId: $bucketId}}]");
        let report =
            one_case(&steps).run(&server.target().bucket_id(&bucket), &only("*")).await.unwrap();
        assert!(report.conforms() && report.left_behind.is_empty(), "{report}");
        let left = server.owner("b2_list_file_versions", json!({"bucketId": bucket})).await;
        assert_eq!(column(&left["files"], "fileName"), [""; 0]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_server_that_goes_down_for_good_is_blamed_for_no_rule() {
    let calls = AtomicUsize::new(0);
    let server = Server::new(move |call| {
        let is_down = calls.fetch_add(1, Relaxed) > 300;
        async move { if is_down { reply(502, "Bad gateway") } else { call.forward().await } }
    });
    let started = Instant::now();
    let report = Suite::built_in().run(&server.target(), &only("*")).await.unwrap();
    assert_eq!(broken(&report), [""; 0]);
    assert!(
        !report.conforms() && started.elapsed() < Duration::from_secs(120),
        "{:?}",
        started.elapsed()
    );
}

#[tokio::test(start_paused = true)]
async fn an_expired_token_is_replaced_wherever_a_case_uses_it() {
    let steps = "steps:
  - {upload: a}
  - {b2_download_file_by_name: {fileName: a}, method: HEAD}
  - {b2_download_file_by_name: {fileName: a, Authorization: $token}, token: null}
  - {b2_list_file_names: {bucketId: $bucketId}, token: $token}";
    // Each call after the log-in and the first look at the account, clean-up included.
    for expiry in 2..10 {
        let server = counting("/", move |call, number| async move {
            if number == expiry {
                call.emulator.advance_clock(Duration::from_hours(25));
            }
            call.forward().await
        });
        let report = play(&server, steps).await;
        assert!(report.conforms() && report.repeated.log_ins == 1, "{expiry}: {report}");
        assert_eq!(server.holdings().await, [""; 0]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_given_token_that_expires_ends_the_run() {
    let server = counting("b2_hide_file", |call, _| {
        call.emulator.advance_clock(Duration::from_hours(25));
        call.forward()
    });
    let (login, bucket) = (server.log_in().await, server.make_bucket("given-bucket").await);
    let target =
        server.keyless().token(login["authorizationToken"].as_str().unwrap()).bucket_id(bucket);
    let report = one_case(HIDE).run(&target, &only("*")).await.unwrap();
    assert!(report.stopped_by.as_ref().unwrap().contains("token has expired"));
    assert_eq!(broken(&report), [""; 0]);
}

#[tokio::test(start_paused = true)]
async fn each_cap_ends_the_run_and_blames_no_rule() {
    let caps = [
        ("b2_list_file_versions", "transaction_cap_exceeded"),
        ("b2_upload_file", "cap_exceeded"),
        ("b2_get_upload_url", "storage_cap_exceeded"),
        ("/file/", "download_cap_exceeded"),
    ];
    let head = "\n  - {b2_download_file_by_name: {fileName: a}, method: HEAD, status: 404}";
    for (operation, code) in caps {
        let server = counting(operation, move |_, _| async move { error(403, code) });
        let mut options = Options::default();
        options.jobs = 1;
        let report =
            one_case(&format!("{HIDE}{head}")).run(&server.target(), &options).await.unwrap();
        assert_eq!(outcomes(&report), [("one", Outcome::Skipped); 4], "{report}");
        assert!(!report.conforms() && every_form(&report).iter().all(|form| form.contains(code)));
        assert_eq!(server.holdings().await, [""; 0]);
    }
}

#[tokio::test]
async fn a_case_that_asks_for_a_cap_goes_on() {
    let steps = "steps:
  - b2_get_upload_url: {bucketId: $bucketId}
    headers: {X-Bz-Test-Mode: force_cap_exceeded}
    refused: error.cap";
    assert_eq!(outcomes(&play(&Server::faithful(), steps).await), [("one", Outcome::Passed)]);
}

#[tokio::test(start_paused = true)]
async fn nothing_is_blamed_once_a_window_has_closed() {
    for (seconds, outcome) in [(10, Outcome::Passed), (29, Outcome::Skipped)] {
        let start = Instant::now();
        let moved = Arc::new(std::sync::Mutex::new(start));
        // The emulator's clock follows the simulated one. Only the case's own deletes are slow.
        let server = Server::new(move |call| {
            let moved = moved.clone();
            async move {
                if call.is("b2_delete_file_version")
                    && call.parameters()["bypassGovernance"] != true
                {
                    sleep(Duration::from_secs(seconds)).await;
                }
                let before = std::mem::replace(&mut *moved.lock().unwrap(), Instant::now());
                call.emulator.advance_clock(before.elapsed());
                call.forward().await
            }
        });
        let steps = "bucket: {fileLockEnabled: true}
steps:
  - upload: {headers: {X-Bz-File-Retention-Mode: compliance, X-Bz-File-Retention-Retain-Until-Timestamp: $now + window}}
    as: file
  - {b2_delete_file_version: {fileName: a.txt, fileId: $file.fileId}, refused: delete-file-version.compliance}";
        let report = play(&server, steps).await;
        assert_eq!(outcomes(&report), [("one", outcome)], "{report}");
        assert!(report.repeated.cases > 0);
    }
}

#[tokio::test(start_paused = true)]
async fn an_order_by_time_is_judged_only_where_a_case_spaces_its_files() {
    let server = counting("_large_file", |call, _| async {
        call.emulator.advance_clock(Duration::from_secs(2));
        let by_name = |page: &mut Json| {
            let files = page["files"].as_array_mut().into_iter();
            files.for_each(|files| files.sort_by_key(|file| file["fileName"].to_string()));
        };
        let is_listing = call.is("b2_list_");
        edited(call.forward().await, |page| {
            if is_listing {
                by_name(page)
            }
        })
    });
    for (case, outcome) in [("default-count", Outcome::Passed), ("oldest-first", Outcome::Failed)] {
        let id = format!("list-unfinished-large-files.{case}");
        let report = Suite::built_in().run(&server.target(), &only(&id)).await.unwrap();
        assert_eq!(outcomes(&report), [(&*id, outcome)], "{report}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_setting_gets_time_to_take_effect_and_no_more() {
    for (seconds, outcome) in [(20, Outcome::Passed), (40, Outcome::Failed)] {
        let end = Instant::now() + Duration::from_secs(seconds);
        let server = counting("/file/", move |call, _| async move {
            if Instant::now() < end { error(404, "not_found") } else { call.forward().await }
        });
        let steps = "steps:
  - upload: a
  - {b2_download_file_by_name: {fileName: a}, within: 30}";
        assert_eq!(outcomes(&play(&server, steps).await), [("one", outcome)]);
    }
}

#[tokio::test]
async fn the_reports_show_which_of_the_allowed_answers_came() {
    let steps = "steps:
  - {b2_hide_file: {bucketId: $bucketId, fileName: a}, refused: hide-file.no-such-file, also: {refused: hide-file.missing-name-code}}
  - {b2_get_upload_url: {bucketId: $bucketId}, either: [{status: 400}, {status: 200}]}";
    let report = play(&Server::faithful(), steps).await;
    let json: Json = serde_json::from_str(&report.json()).unwrap();
    assert_eq!(
        column(&json["answers"], "rule"),
        ["hide-file.missing-name-code", "upload-file.stored"]
    );
    assert_eq!(
        json["answers"][0],
        json!({"rule": "hide-file.missing-name-code", "answer": "400 no_such_file", "cases": ["one v4"]})
    );
    assert!(json["answers"][1]["answer"].as_str().unwrap().starts_with("200, as at "));
    assert!(report.in_full().to_string().contains("hide-file.missing-name-code: 400 no_such_file"));
    assert!(report.html().contains("hide-file.missing-name-code</code>: 400 no_such_file"));
}

#[tokio::test(start_paused = true)]
async fn a_bucket_that_a_failed_call_made_goes_and_an_older_one_of_its_name_stays() {
    let server = failing_late("b2_create_bucket", usize::MAX, 500);
    server.make_bucket("theirs").await;
    for name in ["theirs", "our-own"] {
        let call = format!("{{accountId: $accountId, bucketName: {name}, bucketType: allPrivate}}");
        play(&server, &format!("steps: [b2_create_bucket: {call}]")).await;
        assert_eq!(server.holdings().await, ["theirs"]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_call_that_works_and_always_fails_is_reported_with_its_failure_and_not_its_repeat() {
    let rows = [
        ("b2_finish_large_file", "finish-large-file.joined", 500),
        ("b2_delete_bucket", "delete-bucket.*", 500),
        ("b2_delete_key", "delete-key.*", 503),
    ];
    for (operation, filter, status) in rows {
        let server = counting(operation, move |call, _| async move {
            let reply = call.forward().await;
            if reply.status().is_success() { error(status, "internal_error") } else { reply }
        });
        let report = Suite::built_in().run(&server.target(), &only(filter)).await.unwrap();
        let title = format!("{operation} does not work: it gets {status} internal_error");
        assert!(report.to_string().contains(&title) && broken(&report).len() == 1, "{report}");
        assert_eq!(server.holdings().await, [""; 0]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_token_that_expires_in_every_play_is_a_fault_only_where_the_runs_own_lasts() {
    let steps = "steps:
  - {key: {capabilities: [listFiles]}, as: reader}
  - {b2_list_file_names: {bucketId: $bucketId}, token: $reader.token}";
    for (all_expire, outcome) in [(true, Outcome::Blocked), (false, Outcome::Failed)] {
        let server = counting("b2_list_file_names", move |call, _| async move {
            if all_expire {
                call.emulator.advance_clock(Duration::from_hours(25));
            }
            error(401, "expired_auth_token")
        });
        assert_eq!(outcomes(&play(&server, steps).await), [("one", outcome)]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_token_that_expires_before_the_last_try_is_not_the_answer() {
    let tries = AtomicUsize::new(0);
    let server = Server::new(move |call| {
        let earlier = call.is("b2_list_file_names").then(|| tries.fetch_add(1, Relaxed));
        async move {
            match earlier {
                Some(0..3) => error(503, "service_unavailable"),
                Some(3) => error(401, "expired_auth_token"),
                _ => call.forward().await,
            }
        }
    });
    let report = play(&server, "steps: [b2_list_file_names: {bucketId: $bucketId}]").await;
    assert!(report.conforms() && report.repeated.log_ins == 1, "{report}");
}
