//! The example server, before the kit.

#[path = "../../../../b2-protocol/examples/tiny_server/main.rs"]
#[expect(dead_code, reason = "its `main`")]
mod example;

use b2_conformance::{Options, Suite, Target};
use b2_protocol::{ApiVersion, Profile};

/// The flags that `docs/rust.md` gives.
fn flag(name: &str) -> Vec<String> {
    let page = include_str!("../../../../../docs/rust.md");
    let value = page.split_whitespace().skip_while(|word| *word != name).nth(1).unwrap();
    value.trim_matches('\'').split(',').map(str::to_owned).collect()
}

#[tokio::test(flavor = "multi_thread")]
async fn it_passes_the_kit_on_its_operations() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(example::serve(listener));

    let mut options = Options::default();
    options.profile = Profile::Current.with_default_encryption(false);
    options.versions = vec![ApiVersion::V1, ApiVersion::V4];
    (options.has, options.lacks) = (flag("--has"), flag("--lacks"));
    let target = Target::url(&url).unwrap().key("test-key-id", "test-key");
    let report = Suite::built_in().run(&target, &options).await.unwrap();
    assert!(report.conforms(), "{report}");
    let passed = report.json().matches(r#""outcome": "passed""#).count();
    assert!(passed > 600, "only {passed} cases have passed:\n{report}");
}
