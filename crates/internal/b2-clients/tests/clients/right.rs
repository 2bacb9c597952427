//! Clients that are right in different ways get no finding.

use std::time::Duration;

use b2_conformance::{ClientTrial, Outcome, Report};

use crate::support::{PART_BYTES, found, run, sample};

/// `passes` has scenarios that must not have been skipped.
fn assert_right(report: &Report, passes: &str) {
    assert!(found(report).is_empty() && report.conforms(), "{}", report.in_full());
    for id in passes.split(' ') {
        let is_it = |case: &&b2_conformance::CaseResult| case.id.starts_with(id);
        assert!(
            report.cases.iter().filter(is_it).any(|it| it.outcome == Outcome::Passed),
            "{id}\n{report}"
        );
    }
}

#[tokio::test]
async fn the_plain_one() {
    let (up, down) = tokio::join!(sample("back-up", ""), sample("restore", ""));
    assert_right(&up, "upload.stall/b2_upload_part failure.500/b2_delete page.empty cap.storage");
    assert_right(&down, "token.head download.wrong-byte page.cursor-in-folder busy.lasting");
    let skipped = down.cases.iter().find(|case| case.id.starts_with("token.many-at-once"));
    assert_eq!(skipped.unwrap().outcome, Outcome::Skipped);
}

#[tokio::test]
async fn one_with_workers_and_short_waits() {
    let (up, down) = tokio::join!(
        sample(
            "back-up workers url-for-each-upload short-jittered-waits",
            "upload.* token.* busy.* cap.*"
        ),
        sample(
            "restore workers resumes-downloads short-jittered-waits",
            "download.* token.* busy.* cap.*"
        ),
    );
    assert_right(&up, "upload.side-by-side token.many-at-once");
    assert_right(&down, "download.cut-off token.many-at-once");
}

#[tokio::test]
async fn one_that_stops_wherever_it_may() {
    let habits = "two-tries-only stops-at-unclear-failures stops-at-damaged-downloads";
    let lines = [format!("back-up {habits}"), format!("restore {habits}")];
    let filters = "failure.* download.* busy.lasting token.never-good";
    let (up, down) = tokio::join!(sample(&lines[0], filters), sample(&lines[1], filters));
    assert_right(&up, "failure.500");
    assert_right(&down, "download.cut-off");
}

#[tokio::test]
async fn those_whose_right_behaviour_looks_like_a_flaw() {
    for (line, id) in [
        ("restore stops-listing-once-found", "page.short"),
        ("restore asks-for-the-first-byte", "download.cut-off"),
        ("restore starts-listings-over", "page.empty"),
        ("restore takes-every-entry-for-a-file", "new.action"),
        ("back-up deletes-what-it-uploaded", "upload.lost-response"),
        ("back-up random-names", "upload.500"),
    ] {
        assert_right(&sample(line, id).await, id);
    }
}

#[tokio::test]
async fn the_example_of_b2_protocol() {
    let folder = tempfile::tempdir().unwrap();
    let upload = async |bytes: u64, filters| {
        let file = folder.path().join(bytes.to_string());
        std::fs::write(&file, vec![7; bytes as usize]).unwrap();
        let trial = ClientTrial::new(env!("CARGO_BIN_EXE_upload-example"));
        run(trial.args([file.as_os_str(), "name".as_ref()]), filters, Duration::from_secs(30)).await
    };
    let (whole, parts) = tokio::join!(upload(10, ""), upload(3 * PART_BYTES, "*/*part* */*large*"));
    assert_right(&whole, "upload.lost-response/b2_upload_file");
    assert_right(&parts, "upload.503/b2_upload_part failure.500/b2_finish_large_file");
}
