//! The calls around a trouble, and how the command ended, as lines to show.

use std::collections::BTreeSet;

use super::take::{Call, Take};

const BEFORE: usize = 1;
const AFTER: usize = 4;
const LONGEST_NAME: usize = 40;

/// `entry` is the call that a finding is about. With none, it shows the last calls.
pub(super) fn lines(take: &Take, entry: Option<usize>) -> Vec<String> {
    let calls = &take.traffic.calls;
    let at = calls.iter().position(|call| Some(call.entry) == entry);
    let struck =
        calls.iter().position(|it| it.fault.as_deref().is_some_and(|kind| kind != "delay"));
    let centre = struck.or(at).unwrap_or(calls.len().saturating_sub(AFTER));
    let around = centre.saturating_sub(BEFORE)..calls.len().min(centre + AFTER + 1);
    // Other workers' calls can come between the two.
    let is_repeat = |first: usize| move |it: &usize| calls[*it].identity == calls[first].identity;
    let repeat = struck.and_then(|first| (first + 1..calls.len()).find(is_repeat(first)));
    let began = calls.first().and_then(|call| call.span).map_or(0, |span| span.start);

    let (mut lines, mut next) = (Vec::new(), 0);
    for index in
        BTreeSet::from_iter(around.chain(at).chain(repeat)).into_iter().chain([calls.len()])
    {
        if index > next {
            lines.push(format!("         ({})", crate::text::counted(index - next, "call")));
        }
        lines.extend(calls.get(index).map(|call| line(call, began, Some(index) == at)));
        next = index + 1;
    }
    let end = if take.last_lines.is_empty() { ", with no output" } else { ". Its output ends:" };
    lines.push(format!("The command {}{end}", take.ending));
    lines.extend(take.last_lines.iter().map(|line| format!("| {line}")));
    lines
}

fn line(call: &Call, began: i64, is_meant: bool) -> String {
    let seconds = call.span.map_or(0, |span| span.start - began) as f64 / 1000.0;
    let mut line =
        format!("{}{seconds:5.2} s {}", if is_meant { '>' } else { ' ' }, call.operation);
    if call.is_head() {
        line += " HEAD";
    }
    if let Some(name) = call.parameters.get("fileName") {
        line += &format!(" {}", short(name));
    }
    if let Some(number) = call.parameters["partNumber"].as_u64() {
        line += &format!(" {number}");
    }
    if let Some(start) = call.start() {
        line += &format!(" from {}", short(start[0]));
    }
    // The journal has numbered the tokens.
    if let Some(number) = call.token.as_deref().and_then(|it| it.strip_prefix("redacted-")) {
        line += &format!(" with token {number}");
    }
    line += &format!(": {}", call.answer());
    if let Some((entries, cursor)) = &call.page {
        line += &format!(", {entries} listed, next {}", short(cursor));
    }
    if let Some(wait) = call.error.as_ref().and_then(|error| error.retry_after()) {
        line += &format!(", Retry-After {}", wait.as_secs());
    }
    line + &call.fault.as_ref().map(|kind| format!(" (staged: {kind})")).unwrap_or_default()
}

/// A longer name has its end shown, which is where names differ. The journal has hidden any secret in it.
fn short(value: &serde_json::Value) -> String {
    let text = value.to_string();
    match text.ceil_char_boundary(text.len().saturating_sub(LONGEST_NAME)) {
        0 => text,
        start => format!("\"…{}", &text[start..]),
    }
}
