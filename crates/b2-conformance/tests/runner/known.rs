//! Known failures.

use b2_conformance::{KnownFailures, Options, Outcome, Report};

use crate::support::{Server, error, only, own_suite};

/// Fails `t.names` and `t.get` on v1, and blocks `t.cancel` on v2.
fn faulty() -> Server {
    Server::new(|call| async {
        let is_ordinary = call.parameters()["maxFileCount"].is_number();
        let fails =
            call.is("v1/b2_list_file_names") && !is_ordinary || call.is("v2/b2_start_large_file");
        if fails { error(400, "bad_request") } else { call.forward().await }
    })
}

async fn run(server: &Server, mut options: Options, list: &str) -> Report {
    options.known_failures = KnownFailures::parse("known.txt", list).unwrap();
    own_suite().run(&server.target(), &options).await.unwrap()
}

#[tokio::test]
async fn a_written_list_excuses_its_run_until_the_server_is_fixed() {
    let list = run(&faulty(), Options::default(), "").await.known_failures();
    let entries =
        ["t.cancel v2 blocked", "t.get v1 wire.get-form", "t.names v1 list-file-names.complete"];
    assert!(list.lines().skip(2).eq(entries), "{list}");

    let report = run(&faulty(), Options::default(), &list).await;
    assert!(report.conforms());
    assert_eq!(report.cases.iter().filter(|case| case.outcome == Outcome::Known).count(), 3);
    assert_eq!(report.known_failures(), list);

    let report = run(&Server::faithful(), Options::default(), &list).await;
    assert!(!report.conforms());
    assert_eq!(report.stale_known_failures()[0], "known.txt:3: `t.cancel` now passes on v2");
    assert!(report.junit().contains("failures=\"3\""));
}

#[tokio::test]
async fn entries_for_cases_that_did_not_run_are_neither_stale_nor_lost() {
    let report = run(&faulty(), only("t.upload"), "t.get v1  # see the tracker\n").await;
    assert!(report.conforms());
    assert!(report.known_failures().ends_with("\nt.get v1  # see the tracker\n"));
}

#[tokio::test]
async fn an_entry_excuses_no_more_than_it_says() {
    let rows = [
        ("t.get v1", true, None),
        ("* wire.get-form", true, None),
        ("t.get", false, Some("`t.get` now passes on v2, v3, v4")),
        ("t.get v1 wire.urls", false, Some("`t.get` no longer breaks wire.urls")),
        ("t.get v1\nt.gone", false, Some("`t.gone` matches no case")),
        ("", false, None),
    ];
    for (entry, conforms, stale) in rows {
        let report =
            run(&faulty(), Options::default(), &format!("t.cancel v2\r\nt.names v1\r\n{entry}"))
                .await;
        assert_eq!(report.conforms(), conforms, "{entry}: {report}");
        let found =
            report.stale_known_failures().first().map(|line| line.split_once(": ").unwrap().1);
        assert_eq!(found, stale);
    }
}

#[tokio::test]
async fn a_list_that_windows_saved_is_read() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let text = "\u{feff}t.cancel\tv2\r\nt.names\u{a0}v1 # é\r\nt.get v1";
    std::fs::write(&file, Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))).unwrap();
    let mut options = Options::default();
    options.known_failures = KnownFailures::read(&file).unwrap();
    assert!(own_suite().run(&faulty().target(), &options).await.unwrap().conforms());
}

#[test]
fn a_malformed_line_is_placed() {
    let error = KnownFailures::parse("known.txt", "\nt.get v9").unwrap_err();
    assert_eq!(error.to_string(), "known.txt:2: unknown version or rule `v9`");
}
