//! Checks and invariants, in words.

use serde_json::Value;

use super::markdown::{code, rule_link, series, value, versions};
use super::rules;
use crate::spec::syntax::{Check, CodedCheck, File, Invariant};
use crate::spec::{Entries, Name, Spec};

pub(super) fn check(spec: &Spec, check: &Check) -> String {
    let bound = |bound: &Value| spec.resolve(bound).and_then(|value| value.as_u64());
    let span = |bounds: &Option<[Value; 2]>, unit: &str| {
        Some(match bounds.as_ref()?.each_ref().map(bound) {
            [None | Some(0), Some(max)] => format!("at most {max}{unit}"),
            [Some(min), Some(max)] => format!("{min} to {max}{unit}"),
            [min, None] => format!("{} or more{unit}", min.unwrap_or_default()),
        })
    };
    let text = |text: &Option<String>, words: &str| {
        let escape = |c: char| match c.is_control() {
            true => format!("\\x{:02x}", u32::from(c)),
            false => c.to_string(),
        };
        Some(words.replace('_', &code(text.as_ref()?.chars().map(escape).collect::<String>())))
    };
    let choice = |texts: &Option<Vec<String>>, start: &str| {
        Some(format!("{start}{}", series(texts.as_ref()?.iter().map(code), "or")))
    };
    let total =
        |most: &Option<Value>| Some(format!("at most {} bytes of text", bound(most.as_ref()?)?));
    let coded = |section: fn(&File) -> &Entries<CodedCheck>, name: &Option<Name>| {
        Some(spec.find(section, name.as_ref()?)?.doc.trim_end_matches('.').to_owned())
    };
    let tests = [
        span(&check.bytes, " bytes"),
        span(&check.chars, " characters"),
        span(&check.range, ""),
        span(&check.items, " entries"),
        text(&check.charset, "only of _"),
        text(&check.excludes, "none of _"),
        text(&check.not_prefix, "no _ at the start"),
        text(&check.not_suffix, "no _ at the end"),
        text(&check.not_containing, "no _"),
        text(&check.alone, "_ only by itself"),
        text(&check.unique, "no _ twice"),
        choice(&check.one_of, ""),
        choice(&check.none_of, "not "),
        total(&check.value_bytes),
        total(&check.text_bytes),
        coded(|file| &file.grammars, &check.grammar),
        coded(|file| &file.procedures, &check.procedure),
    ];
    let level = spec.find(|file| &file.rules, &check.rule).map(rules::level).unwrap_or_default();
    format!(
        "{} ({}, {level})",
        tests.into_iter().flatten().collect::<String>(),
        rule_link(&check.rule)
    )
}

/// When it applies, what it demands, and its rule.
pub(super) fn invariant(invariant: &Invariant) -> [String; 3] {
    let compared = |entries: &Entries<Vec<Value>>, verb: &str| -> Vec<String> {
        let words = |(field, values): &(Name, Vec<Value>)| {
            format!("`{field}` {verb} {}", series(values.iter().map(value), "or"))
        };
        entries.iter().map(words).collect()
    };
    let listed = |fields: &[Name], start: &str, joint: &str| {
        (!fields.is_empty()).then(|| format!("{start} {}", series(fields.iter().map(code), joint)))
    };

    let mut conditions = compared(&invariant.when, "is");
    conditions.extend(invariant.when_set.iter().map(|field| format!("`{field}` is set")));
    conditions.extend(invariant.versions.iter().map(|only| format!("on {}", versions(only))));

    let mut demands =
        [compared(&invariant.one_of, "is"), compared(&invariant.none_of, "is not")].concat();
    demands.extend(listed(
        &[&invariant.required[..], &invariant.present].concat(),
        "it has",
        "and",
    ));
    demands.extend(listed(&invariant.any_set, "it has", "or"));
    demands.extend(listed(&invariant.unset, "it has no", "or"));
    demands.extend(invariant.same.iter().map(|[one, other]| format!("`{one}` equals `{other}`")));

    let when = if conditions.is_empty() { "always".to_owned() } else { conditions.join(", ") };
    [when, demands.join("; "), rule_link(&invariant.rule)]
}
