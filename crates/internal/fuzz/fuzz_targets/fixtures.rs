//! Loads a fixture file.

#![no_main]

use std::collections::HashSet;
use std::sync::LazyLock;
use std::{env, fs, process};

use b2_conformance::{ErrorKind, Options, Suite, Target};
use b2_fuzz::output::{assert_lines, assert_one_line};
use b2_protocol::{ApiVersion, Profile, http};
use serde_json::Value;

static EMPTY: LazyLock<Suite> = LazyLock::new(Suite::empty);
static PATH: LazyLock<String> = LazyLock::new(|| {
    env::temp_dir().join(format!("b2-fuzz-{}.yaml", process::id())).display().to_string()
});

b2_fuzz::mutate!(yaml);
libfuzzer_sys::fuzz_target!(
    init: {
        let schema = serde_json::from_str(&b2_conformance::fixture_schema()).unwrap();
        b2_fuzz::corpus::prepare("fixtures", seeds().chain(expression_seeds()), &keys(&schema));
    },
    |file: &[u8]| {
        // In UTF-16 too, no line ends without one of these bytes.
        let most_lines = file.split(|byte| b"\r\n".contains(byte)).count() as u64;
        let mut suite = EMPTY.clone();
        fs::write(&*PATH, file).unwrap();
        let added = suite.add(&*PATH);
        fs::remove_file(&*PATH).unwrap();
        match added {
            Ok(()) => check_cases(&suite, most_lines),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Input);
                check_mistakes(&error.to_string(), most_lines);
                assert!(suite.cases().next().is_none() && suite.features().eq(EMPTY.features()));
            }
        }
    }
);

/// Each line of an error is one mistake, and names a line that the file has.
fn check_mistakes(error: &str, most_lines: u64) {
    for mistake in error.split('\n') {
        assert_one_line(mistake);
        let place = mistake.strip_prefix(&*PATH).and_then(|rest| rest.strip_prefix(':'));
        let place = place.unwrap_or_else(|| panic!("a mistake names no file: {error}"));
        // A file that is not text has no lines.
        if let Ok(line) = place.split(':').next().unwrap().parse() {
            assert!((1..=most_lines + 1).contains(&line), "{error}");
        }
    }
}

/// All that can be done with cases without a server works.
fn check_cases(suite: &Suite, most_lines: u64) {
    let mut ids = HashSet::new();
    for case in suite.cases() {
        assert!(ids.insert(case.id()), "{} is there twice", case.id());
        assert_one_line(&format!("{} {}", case.id(), case.title()));
        check_mistakes(&case.source().to_string(), most_lines);
        for &version in ApiVersion::ALL {
            let rules = case.rules(version, Profile::Current);
            assert_eq!(case.applies_to(version, Profile::Current), !rules.is_empty());
        }
    }
    suite.features().for_each(|(name, about)| assert_one_line(&format!("{name} {about}")));

    let unused = Target::service(|_| async { Err::<http::Response<String>, _>("no server") });
    match suite.estimate(&unused, &Options::default()) {
        Ok(estimate) => assert_lines(&estimate.to_string()),
        Err(error) => assert_lines(&error.to_string()),
    }
}

/// Each built-in case in a file of its own, after its file's defaults and set-ups.
fn seeds() -> impl Iterator<Item = String> {
    const START: &str = "\n  - id:";
    b2_fixtures::FILES.iter().flat_map(|file| {
        let lines = file.text.lines().filter(|line| !line.trim_start().starts_with('#'));
        let text = Vec::from_iter(lines).join("\n");
        let mut parts = text.split(START);
        let head = parts.next().unwrap();
        Vec::from_iter(parts.map(|case| format!("{head}{START}{case}")))
    })
}

/// The list of a `for` is worked out before a run, so these reach the functions.
fn expression_seeds() -> impl Iterator<Item = String> {
    let lists = [
        "range(1, 9, 2)|list + [0] * 3",
        "[sha1(bytes(9, 1)), md5(concat('a', unhex('ff'))), base64('é')]",
        "[decode(encode('a b')), json(dict(a=[1.5, none])), pad(7, 3)]",
        "numbered('k', 3, 'a' * 5)|items|map('join', '=')|list",
        "'a,b'[::-1]|split(',')|batch(2)|list if 2 ** 3 // 2 > 1 else [omit]",
    ];
    lists.into_iter().map(|list| {
        let step = format!("for:\n      x: \"${list}\"\n    b2_list_keys: {{accountId: $x}}");
        format!("format: 1\ncases:\n- id: a\n  title: A\n  rule: wire.urls\n  steps:\n  - {step}\n")
    })
}

/// The keys that the format's schema names.
fn keys(schema: &Value) -> Vec<&str> {
    let members = schema.as_object().into_iter().flatten();
    let within = members.map(|(_, value)| value).chain(schema.as_array().into_iter().flatten());
    let named = schema["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str());
    named.chain(within.flat_map(keys)).collect()
}
