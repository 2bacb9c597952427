//! A bad fixture is reported with its file and line.

use crate::support::read;

#[test]
fn a_mistake_in_a_step_is_placed_and_named() {
    let rows = [
        ("b2_list_file_name: {}", "did you mean `b2_list_file_names`?"),
        ("uplaod: a", "did you mean `upload`?"),
        ("upload: {nmae: a}", "unknown argument of `upload` `nmae`"),
        ("hide: {}", "`hide` needs `name`"),
        ("{b2_list_keys: {}, expct: {}}", "did you mean `expect`?"),
        ("{b2_list_keys: {}, rule: no.such-rule}", "unknown rule `no.such-rule`"),
        ("{b2_list_keys: {}, refused: list-file-names.order}", "states no refusal"),
        ("{b2_list_keys: {}, expect: {keys: {$lenght: 1}}}", "did you mean `$length`?"),
        ("{b2_list_keys: {}, expect: {keys: {$matches: '('}}}", "group"),
        ("b2_list_keys: {accountId: $acountId}", "did you mean `accountId`?"),
        ("b2_list_keys: {accountId: $1 +}", "is not an expression"),
        ("{b2_list_buckets: {}, pages: all}", "has no pages"),
        ("{upload: a, hide: a}", "need a step each"),
        ("setup: [{b2_list_keys: {}, status: 200}]", "set-up is not judged"),
        ("b2_list_keys: {accountID: a}", "unknown field `accountID`; did you mean `accountId`?"),
        ("setup: [b2_list_file_names: {prefx: a}]", "did you mean `prefix`?"),
        ("b2_create_bucket: {corsRules: [{corsRulName: a}]}", "did you mean `corsRuleName`?"),
        ("{b2_list_keys: {}, expect: {keys.*.keyname: []}}", "did you mean `keyName`?"),
        ("{b2_list_keys: {}, also: [expect: {keys: {$all: {keyNme: a}}}]}", "mean `keyName`?"),
        ("upload: $sha(1)", "unknown function `sha`; did you mean `sha1`?"),
        ("wait: 61", "0 to 60 seconds"),
        ("{b2_list_keys: {}, b2_list_keys: {}}", "duplicate"),
    ];
    for (step, cause) in rows {
        let yaml = format!(
            "format: 1\ncases:\n- id: a\n  title: A\n  rule: wire.urls\n  steps:\n  - {step}\n"
        );
        let error = read(&yaml).unwrap_err().to_string();
        assert!(error.contains("-mine.yaml:7: ") && error.contains(cause), "{step}: {error}");
    }
}

#[test]
fn a_line_break_in_a_name_does_not_start_another_mistake() {
    let error = read("format: 1\n\"a\\nb\": 1\n").unwrap_err().to_string();
    assert!(error.ends_with(r"-mine.yaml:2: unknown key `a\nb`"), "{error}");
}

#[test]
fn a_field_that_b2_lacks_can_be_meant() {
    for step in [
        "{b2_list_keys: {ourOwnField: 1}, expect: {ourOwnField: 1}}",
        "{b2_list_keys: {accountID: a}, status: 200}",
        "{b2_list_keys: {}, expect: {key: $absent}}",
        "{b2_get_file_info: {}, expect: {fileInfo.filename: a}}",
    ] {
        let yaml =
            format!("format: 1\ncases: [{{id: a, title: A, rule: wire.urls, steps: [{step}]}}]");
        assert_eq!(read(&yaml).err().map(|error| error.to_string()), None, "{step}");
    }
}

#[test]
fn every_faulty_case_of_a_file_is_reported() {
    let yaml = "format: 1
cases:
  - {id: a, title: A, steps: [b2_list_keys: {}]}
  - {id: b, title: B, rule: wire.urls, steps: [upload: a]}
  - {id: c, title: C, rule: wire.urls, steps: [b2_list_keys: {}]}
  - {id: c, title: C, rule: wire.urls, steps: [b2_list_keys: {}]}";
    let error = read(yaml).unwrap_err().to_string();
    let expected = [
        ":3: the case cites no rule",
        ":4: the case judges no call",
        ":6: the id `c` is already used",
    ];
    assert!(expected.iter().all(|part| error.contains(part)), "{error}");
}

#[test]
fn another_format_is_refused() {
    assert!(read("format: 2").unwrap_err().to_string().contains("reads only `format: 1`"));
    assert!(read("").unwrap_err().to_string().contains("not a fixture file"));
}

#[test]
fn a_no_break_space_is_named() {
    let error = read("format:\u{a0}1\ncases: []").unwrap_err().to_string();
    assert!(error.contains("line 1 has a no-break space"), "{error}");
}
