//! One fault, spelt out or on a line.

use anstyle::{AnsiColor, Style};
use b2_protocol::Level;

use super::pen::{BOLD, DIM, Pen, colour};
use crate::report::faults::{Example, Gathered};
use crate::report::summary::Summary;
use crate::text::{counted, joined};
use crate::verdict::{Outcome, Transcript};

/// Of a summary in the list of faults, in characters.
const GIST: usize = 90;
/// A longer exchange loses the headers that the finding does not name.
const WHOLE_EXCHANGE: usize = 12;
const LONGEST_SCRIPT: usize = 12;
const LONGEST_DIFF: usize = 8;

pub(super) fn spell_out(pen: &mut Pen, run: &Summary<'_>, fault: &Gathered<'_>) {
    let outcome = outcome_of(fault);
    let label = pen.paint(colour(outcome).bold(), outcome.to_string().to_uppercase());
    pen.paragraph(format!("{label} {} ({})", pen.paint(BOLD, fault.title()), fault.extent()));
    if let Some(rule) = fault.rule {
        pen.field(&rule.level().to_string(), rule.statement());
        pen.list("evidence", 2, rule.evidence().iter().map(ToString::to_string));
    }
    let Example { result, message, source, diff, exchange } = fault.example();
    pen.field(run.noun(), format_args!("{}: {}", result.label(), result.case.title));
    pen.field("at", source);
    if fault.rule.is_some() {
        pen.field("found", pen.paint(BOLD, message));
    }
    if !diff.is_empty() {
        pen.field("diff", pen.paint(DIM, "- expected, + actual"));
        pen.list(
            "",
            LONGEST_DIFF,
            Vec::from_iter(diff.iter().map(|it| pen.paint(diff_style(it), it))),
        );
    }
    let is_timeline = result.case.is_scenario;
    let exchange = exchange.filter(|_| fault.level == Level::Must || pen.in_full || is_timeline);
    if let Some(Transcript { lines, .. }) = exchange.filter(|_| is_timeline) {
        pen.list("timeline", lines.len(), lines.iter().cloned());
    } else if let Some(Transcript { lines, .. }) = exchange {
        let is_whole = pen.in_full || lines.len() <= WHOLE_EXCHANGE;
        let shown = lines.iter().filter(|line| is_whole || !is_other_header(line, message));
        pen.list("exchange", WHOLE_EXCHANGE, shown.cloned());
    }
    pen.field("rerun", run.rerun(result));
    // Half a script is of no use.
    if let Some(it) = exchange.filter(|it| pen.in_full || it.script.len() <= LONGEST_SCRIPT) {
        pen.list("in bash", LONGEST_SCRIPT, it.script.iter().cloned());
    }
    if fault.outage().is_some() {
        return;
    }
    if let Some((_, blocker)) = fault.blocked.first().filter(|(_, it)| it.reason != message) {
        let cases = counted(fault.blocked.len(), run.noun());
        pen.field("blocks", format_args!("{cases}, as in: {}", blocker.reason));
    }
    let others = fault.others().into_iter();
    let others = others.map(|(rule, it)| format!("{rule}: {}", gist(it.message, pen.in_full)));
    pen.list("also", 3, Vec::from_iter(others));
}

pub(super) fn on_a_line(pen: &Pen, fault: &Gathered<'_>) -> String {
    let level =
        pen.paint(colour(outcome_of(fault)), format_args!("{:<6}", fault.level.to_string()));
    let rule = fault.rule.map(|rule| format!("{rule}: ")).unwrap_or_default();
    let others = Some(fault.others().len()).filter(|count| *count > 0 && fault.rule.is_some());
    let others = others.map(|count| counted(count, "more rule"));
    let about =
        [fault.harm.in_words().to_owned(), counted(fault.cases.len(), fault.cases[0].case.noun())];
    let about = pen.paint(DIM, format_args!("({})", joined(about.into_iter().chain(others), ", ")));
    format!("{level} {rule}{} {about}", gist(&fault.summary(), pen.in_full))
}

fn is_other_header(line: &str, message: &str) -> bool {
    let name = line.get(2..).and_then(|rest| rest.split_once(": ")).map(|(name, _)| name);
    let name = name
        .filter(|it| it.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)));
    name.is_some_and(|name| name != "range" && !message.to_ascii_lowercase().contains(name))
}

fn diff_style(line: &str) -> Style {
    match line.chars().next() {
        Some('-') => AnsiColor::Green.on_default(),
        Some('+') => AnsiColor::Red.on_default(),
        _ => Style::new(),
    }
}

fn gist(message: &str, in_full: bool) -> String {
    match message.char_indices().nth(GIST).filter(|_| !in_full) {
        Some((end, _)) => format!("{}…", &message[..end]),
        None => message.to_owned(),
    }
}

fn outcome_of(fault: &Gathered<'_>) -> Outcome {
    match fault.level {
        Level::Must if fault.findings.is_empty() && fault.outage().is_none() => Outcome::Blocked,
        Level::Must => Outcome::Failed,
        _ => Outcome::Warned,
    }
}
