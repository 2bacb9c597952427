//! The emulator's journal, as a recording.

use b2_conformance::{Options, Suite, Target, TrafficCheck};
use b2_emulator::Emulator;
use b2_protocol::ApiVersion;

/// Secrets of every kind are in these calls, and hiding them must break no rule.
#[tokio::test]
async fn it_conforms() {
    let emulator = Emulator::builder().key("id", "a-long-secret").journal_calls(usize::MAX).build();
    let server = emulator.clone();
    let target = Target::service(move |request| {
        let server = server.clone();
        async move { server.handle(request).await }
    });
    let mut options = Options::default();
    options.rules = [
        "encryption.*",
        "notification.*",
        "get-download-authorization.*",
        "create-key.stored",
        "hide-file.*",
    ]
    .map(str::to_owned)
    .into();
    options.versions = vec![ApiVersion::V4];
    let report = Suite::built_in().run(&target.key("id", "a-long-secret"), &options).await.unwrap();
    assert!(report.conforms(), "{report}");

    let (journal, mut check) = (emulator.journal(), TrafficCheck::default());
    check.add_text("journal.har", &journal).unwrap();
    assert!(check.conforms() && journal.lines().count() > 500, "{check}");
    assert!(!check.to_string().contains("redacted"), "{check}");
}
