//! Each flaw gets the finding for its rule, and none that it has not earned.

use std::collections::BTreeSet;

use b2_protocol::Rule;
use tokio::task::JoinSet;

use crate::support::{found, sample};

/// The job and the habits, some scenarios that show the flaw or could be blamed for it, and its rules.
#[rustfmt::skip]
const FLAWS: &[(&str, &str, &str)] = &[
    ("back-up skips-failed-uploads", "upload.500/b2_upload_file", "true-success upload-retry"),
    ("restore skips-failed-downloads stops-at-unclear-failures", "failure.500/b2_download*", "true-success"),
    ("back-up says-nothing-after-its-last-try", "upload.lasting/b2_upload_file", "true-success"),
    ("back-up sends-nothing-the-second-time", "upload.reset-midway", "true-success"),
    ("back-up forgets-to-rewind", "upload.500", "checksum.mismatch"),
    ("back-up never-repeats-uploads", "upload.503 body.html/b2_upload_file", "upload-retry"),
    ("back-up gives-up-on408", "upload.408", "upload-retry"),
    ("back-up gives-up-on-broken-uploads", "upload.reset upload.lost-response/b2_upload_file", "upload-retry"),
    ("back-up keeps-upload-url", "upload.503/b2_upload_file upload.reset/b2_upload_file", "new-upload-url"),
    ("back-up keeps-part-url", "upload.500", "new-upload-url"),
    ("back-up keeps-expired-upload-url", "upload.expired-token", "upload-token"),
    ("back-up gives-up-on-upload-token", "upload.bad-token", "upload-token"),
    ("back-up shares-upload-url workers", "upload.side-by-side/b2_upload_file", "url-per-upload"),
    ("back-up sends-huge-file-whole", "quiet", "large-file"),
    ("restore never-logs-in-again", "token.head", "log-in-again"),
    ("restore knows-only-expired-tokens", "token.bad", "log-in-again"),
    ("restore repeats-with-old-token", "token.head token.expired/b2_list_buckets", "log-in-again"),
    ("restore needs-a-code-to-log-in", "token.head", "head-log-in"),
    ("restore logs-in-for-each-call workers", "token.many-at-once", "one-log-in"),
    ("restore logs-in-for-ever", "token.never-good/b2_list_buckets", "log-in-loop"),
    ("restore takes-key-id-for-account-id", "quiet", "account-id"),
    ("restore calls-the-log-in-host", "hosts.*", "given-urls"),
    ("restore downloads-from-the-api-host", "hosts.*", "given-urls"),
    ("restore never-repeats-calls", "body.empty/b2_list_buckets new.error-code/b2_list_buckets", "retry"),
    ("restore never-repeats-log-in", "busy.429/b2_authorize_account", "retry"),
    ("restore hangs-when-busy", "busy.503/b2_list_buckets", "retry"),
    ("back-up ignores-retry-after", "busy.retry-after-429/b2_upload_file", "retry-after"),
    ("restore never-waits", "busy.lasting", "back-off"),
    ("restore needs-json-errors", "body.html/b2_list_buckets", "error-body"),
    ("back-up repeats-at-a-cap", "cap.storage", "cap"),
    ("back-up hides-a-cap", "cap.storage", "cap true-success"),
    ("back-up fails-on-repeated-delete", "failure.500/b2_delete_file_version", "repeated-delete"),
    ("restore stops-at-short-page", "page.short", "paging true-success"),
    ("restore stops-after-two-pages", "page.short", "paging"),
    ("restore skips-the-cursor", "page.short", "paging true-success"),
    ("back-up stops-at-empty-page", "page.empty", "paging true-success"),
    ("restore stops-at-cursor-in-folder", "page.*", "paging"),
    ("restore rejects-new-fields", "new.fields", "additions"),
    ("restore rejects-new-actions", "new.action", "additions"),
    ("restore rejects-new-capabilities", "new.capability", "additions"),
    ("restore rejects-new-codes", "new.error-code/b2_list_buckets", "additions"),
    ("restore accepts-short-downloads", "download.*", "download-length"),
    ("restore skips-checksum", "download.*", "download-checksum"),
    ("restore skips-checksum asks-for-the-first-byte", "download.wrong-byte", "download-checksum"),
    ("restore has-no-user-agent", "quiet", "user-agent"),
    ("restore has-no-version", "quiet", "user-agent"),
];

/// What some flaws also come to, in scenarios that are not listed above.
const ALSO: &[(&str, &str)] = &[
    ("back-up skips-failed-uploads", "finish-large-file.missing-part"),
    ("back-up says-nothing-after-its-last-try", "cap finish-large-file.missing-part"),
    ("back-up shares-upload-url workers", "new-upload-url upload-token"),
    ("restore hangs-when-busy", "blocked"),
];

async fn try_each(at_once: usize, is_filtered: bool) {
    let (mut running, mut wrong) = (JoinSet::new(), Vec::new());
    for &(line, filters, rules) in FLAWS {
        if running.len() >= at_once {
            wrong.extend(running.join_next().await.unwrap().unwrap());
        }
        running.spawn(async move {
            let report = sample(line, if is_filtered { filters } else { "" }).await;
            let also = ALSO.iter().filter(|(own, _)| *own == line && !is_filtered);
            let also = BTreeSet::from_iter(also.flat_map(|(_, rules)| rules.split(' ')));
            let is_right = &found(&report) - &also == BTreeSet::from_iter(rules.split(' '));
            (!is_right).then(|| format!("{line}: {:?}\n{}", found(&report), report.in_full()))
        });
    }
    wrong.extend(running.join_all().await.into_iter().flatten());
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[tokio::test(flavor = "multi_thread")]
async fn each_flaw_is_blamed_on_its_rule() {
    try_each(8, true).await;
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "it takes three minutes"]
async fn and_on_no_other_in_any_scenario() {
    try_each(2, false).await;
}

#[test]
fn each_rule_has_a_flaw() {
    let broken = BTreeSet::from_iter(FLAWS.iter().flat_map(|(.., rules)| rules.split(' ')));
    for rule in Rule::all().iter().filter(|rule| rule.is_for_clients()) {
        assert!(broken.contains(rule.id().trim_start_matches("client.")), "{rule}");
    }
}
