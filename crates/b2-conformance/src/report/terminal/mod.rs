//! The report for a terminal. The end is what stays on the screen, so that says what to mend first.

mod fault;
mod pen;

use std::cmp::Reverse;
use std::fmt::{self, Formatter};

use b2_protocol::Level;

use self::pen::{BOLD, Pen, colour};
use super::faults::{Gathered, extent, faults};
use super::summary::{Summary, Tally};
use crate::text::{counted, joined};
use crate::verdict::{LACKS, Outcome};

/// Unless the report is written in full.
const MOST_LINES: usize = 120;
/// How many items of a list are spelt out. The JSON and HTML reports have all.
const SHOWN: usize = 4;
const LISTED_FAULTS: usize = 15;

pub(super) fn write(run: &Summary<'_>, f: &mut Formatter<'_>, in_full: bool) -> fmt::Result {
    let faults = faults(run.cases);
    let mut start = Pen::new(f.alternate(), in_full);
    let (mut middle, mut end) = (start.another(), start.another());
    table(&mut start, run);
    notes(&mut middle, run);
    ending(&mut end, run, &faults);

    // One example is enough for operations that are missing.
    let first_missing = faults.iter().position(|fault| fault.outage().is_some());
    let mut is_cut = false;
    for (index, fault) in faults.iter().enumerate() {
        let mut pen = start.another();
        if in_full || fault.outage().is_none() || first_missing == Some(index) {
            fault::spell_out(&mut pen, run, fault);
        }
        let lines: usize = [&start, &pen, &middle, &end].iter().map(|it| it.lines.len()).sum();
        is_cut = !in_full && lines + 2 > MOST_LINES;
        if is_cut {
            break;
        }
        start.lines.append(&mut pen.lines);
    }
    if is_cut {
        start.paragraph(
            "Only the most harmful faults are spelt out. --verbose and --html show all.",
        );
    }
    [start, middle, end].iter().flat_map(|pen| &pen.lines).try_for_each(|it| writeln!(f, "{it}"))
}

fn table(pen: &mut Pen, run: &Summary<'_>) {
    let encryption = match run.profile.encrypts_by_default() {
        _ if run.profile == run.profile.era() => "",
        true => ", with default encryption",
        false => ", without default encryption",
    };
    pen.line(match run.notes.staged {
        Some(_) => format!("Tested the client {}", run.target),
        None => format!("Tested {} against the {} profile{encryption}", run.target, run.profile),
    });
    let rows = run.by_operation();
    let width = rows.iter().map(|(operation, _)| operation.name().len()).max().unwrap_or(0);
    let versions = run.versions.iter().map(|version| format!("{:>9}", version.to_string()));
    pen.paragraph(pen.paint(BOLD, format_args!("{:width$}{}", "Passed", joined(versions, ""))));
    for (operation, results) in rows {
        let cells = run.by_version(&results).into_iter().map(|tally| {
            let share = format!("{}/{}", tally.count(Outcome::Passed), tally.total());
            match tally.worst() {
                Some(worst) => pen.paint(colour(worst), format_args!("{share:>9}")),
                None => format!("{:>9}", "-"),
            }
        });
        let others =
            pen.counts(Tally::of(results).parts().filter(|(it, _)| *it != Outcome::Passed));
        pen.line(format!("{:width$}{}   {others}", operation.name(), joined(cells, "")));
    }
}

fn notes(pen: &mut Pen, run: &Summary<'_>) {
    if pen.in_full {
        let answers = run.answers().into_iter().flat_map(|(rule, answers)| {
            answers
                .into_iter()
                .map(move |(answer, cases)| format!("{rule}: {answer} ({})", extent(&cases)))
        });
        pen.section("Answers where a rule allows several", SHOWN, answers);
        pen.section("Untested rules", SHOWN, run.rules().1.into_iter().map(ToString::to_string));
    }
    pen.section("Skipped", SHOWN, skips(run));
    pen.section("Known failures that are out of date", 2 * SHOWN, run.notes.stale.clone());
    let clean = format!(
        "Left on the server (`b2-conformance clean --url URL --prefix {}` removes buckets and keys)",
        run.prefix
    );
    pen.section(&clean, SHOWN, run.left_behind.to_vec());
    let title = "If the server is not meant to have these, their cases can be skipped:";
    pen.section(title, SHOWN, run.notes.flags.clone());
}

fn ending(pen: &mut Pen, run: &Summary<'_>, faults: &[Gathered<'_>]) {
    pen.section("Check first, as the fault may not be the server's", SHOWN, run.doubts().to_vec());
    let must = faults.iter().filter(|fault| fault.level == Level::Must).count();
    let title = format!(
        "To mend, the most harmful first: {} ({must} must, {} should)",
        counted(faults.len(), "fault"),
        faults.len() - must
    );
    let lines =
        (1..).zip(faults).map(|(number, it)| format!("{number:>2}. {}", fault::on_a_line(pen, it)));
    pen.section(&title, LISTED_FAULTS, Vec::from_iter(lines));

    let cause = run.stopped_by.map(|cause| format!("The run ended early, as {cause}"));
    let remarks = run.search().into_iter().chain(run.repeats()).chain(run.limits());
    remarks.chain(cause).for_each(|line| pen.paragraph(line));
    let style = colour(if run.conforms() { Outcome::Passed } else { Outcome::Failed }).bold();
    let (counts, seconds) = (pen.counts(Tally::of(run.cases).parts()), run.duration.as_secs_f64());
    let gaps: String = run.gaps().iter().map(|gap| format!("; {gap}")).collect();
    pen.paragraph(format!("{}: {counts} in {seconds:.1} s{gaps}", pen.paint(style, run.verdict())));
}

/// A line for each reason, with all that the server lacks as one.
fn skips(report: &Summary<'_>) -> Vec<String> {
    let (mut lacked, others): (Vec<_>, Vec<_>) =
        report.skips().into_iter().partition(|(reason, _)| reason.starts_with(LACKS));
    lacked.sort_by_key(|(_, count)| Reverse(*count));
    let names = lacked.iter().take(SHOWN).map(|(reason, _)| &reason[LACKS.len()..]);
    let mut reason = format!("{LACKS}{}", joined(names, ","));
    if lacked.len() > SHOWN {
        reason += &format!(" and {} more", lacked.len() - SHOWN);
    }
    let lacks = (reason.as_str(), lacked.iter().map(|(_, count)| count).sum());
    let reasons = [lacks].into_iter().chain(others).filter(|(_, count)| *count > 0);
    reasons.map(|(reason, count)| format!("{}: {reason}", counted(count, report.noun()))).collect()
}
