//! Files and entries that are too large to hold.

use b2_conformance::TrafficCheck;
use serde_json::json;

use crate::support::*;

#[test]
fn an_entry_over_the_limit_is_judged_without_its_body_and_the_report_says_so() {
    let long = json!({"text": "x".repeat(17_000_000)});
    let content = upload(UPLOAD_URL).header("request", "X-Bz-File-Name", "a b");
    let entries = [
        content.with("/request/postData", long.clone()),
        listing(&[]).with("/response/content", long),
        unsorted(),
    ];
    let check = check(&entries);
    assert_eq!(found(&check), ["must request encoding.unsafe-character", UNSORTED[0]]);
    assert!(
        check.to_string().contains("Not judged in full: 1 entry over the limit of 16 MB"),
        "{check}"
    );
    assert!(check.json().contains(r#""tooLarge": 1"#));
}

#[test]
fn so_is_one_with_more_values_than_any_page() {
    let check = check(&[listing(&vec![json!({}); 100_001])]);
    assert!(found(&check).is_empty() && check.json().contains(r#""tooLarge": 1"#), "{check}");
}

#[test]
fn findings_beyond_the_limit_are_counted_and_crowd_out_no_other_rule() {
    let check = check(&[listing(&vec![json!({}); 1500]), unsorted()]);
    let all = check.findings().len() + check.omitted();
    assert!(check.omitted() > 0 && found(&check).last().unwrap() == UNSORTED[0], "{check}");
    assert!(check.to_string().contains(&format!("{all} failures")), "{check}");
}

#[cfg(unix)]
#[test]
fn a_pipe_is_read_like_a_file() {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    let (reader, mut writer) = std::io::pipe().unwrap();
    writer.write_all(har(&[unsorted()]).as_bytes()).unwrap();
    drop(writer);
    let mut check = TrafficCheck::default();
    check.add_file(format!("/dev/fd/{}", reader.as_raw_fd())).unwrap();
    assert_eq!(found(&check), UNSORTED);
}
