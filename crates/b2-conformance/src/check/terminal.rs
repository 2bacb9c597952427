//! The verdict on traffic, for a terminal: one block for each rule, however often it is broken.

use std::collections::{BTreeMap, HashSet};
use std::fmt::{self, Display, Formatter};

use anstyle::{AnsiColor, Style};
use b2_protocol::Level;

use super::reading::Counts;
use super::split::MOST_ENTRY_BYTES;
use super::{TrafficCheck, TrafficFinding};
use crate::text::{counted, printable};

/// How many findings of a rule are spelt out. The JSON report has all that are kept.
const SHOWN: usize = 5;

impl Display for TrafficCheck {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for finding in &self.findings {
            groups.entry(finding.kind()).or_default().push(finding);
        }
        for (kind, findings) in &groups {
            group(f, findings, self.tally.counts[kind] - findings.len())?;
        }

        let (verdict, colour) = match self.conforms() {
            true => ("Conforms", AnsiColor::Green),
            false => ("Does not conform", AnsiColor::Red),
        };
        let Counts { checked, ignored, incomplete, too_large: large } = self.counts;
        let style = styled(f, colour);
        write!(
            f,
            "{style}{verdict}{style:#}: {} checked, {} ignored; ",
            entries(checked),
            ignored
        )?;
        write!(
            f,
            "{}, {}",
            counted(self.tally.at(Level::Must), "failure"),
            counted(self.tally.at(Level::Should), "warning")
        )?;
        writeln!(f, "{}", if self.strict { " (strict)" } else { "" })?;
        if incomplete > 0 {
            writeln!(
                f,
                "In {}, a response or a JSON body was not recorded in full, and was not judged.",
                entries(incomplete)
            )?;
        }
        if large > 0 {
            writeln!(f, "Not judged in full: {}.", too_large(large))?;
        }
        Ok(())
    }
}

pub(super) fn too_large(count: usize) -> String {
    let megabytes = MOST_ENTRY_BYTES / 1_000_000;
    format!(
        "{} over the limit of {megabytes} MB for one, or with more values than a page has",
        entries(count)
    )
}

fn group(f: &mut Formatter<'_>, findings: &[&TrafficFinding], omitted: usize) -> fmt::Result {
    let TrafficFinding { rule, side, level, .. } = findings[0];
    let (label, style) = match level {
        Level::Must => ("FAILED", styled(f, AnsiColor::Red)),
        Level::Should => ("WARNED", styled(f, AnsiColor::Yellow)),
    };
    let count = findings.chunk_by(|a, b| (a.entry, &a.file) == (b.entry, &b.file)).count();
    let over = if omitted > 0 { "at least " } else { "" };
    writeln!(f, "{style}{label}{style:#} {rule} ({over}{})", counted(count, &side.to_string()))?;
    writeln!(f, "  {:<9} {}", rule.level(), rule.statement())?;
    rule.evidence().iter().take(1).try_for_each(|it| writeln!(f, "  evidence  {it}"))?;

    // One mistake in each of a thousand files must not crowd out another.
    let mut kinds = HashSet::new();
    let kind =
        |it: &TrafficFinding| (it.operation, it.message.replace(|c: char| c.is_ascii_digit(), ""));
    let shown: Vec<_> = findings
        .iter()
        .filter(|it| kinds.insert(kind(it)) || findings.len() <= SHOWN)
        .take(SHOWN)
        .collect();
    for finding in &shown {
        write!(f, "  found     {}, entry {}", printable(&finding.file), finding.entry)?;
        finding.operation.iter().try_for_each(|operation| write!(f, ", {operation}"))?;
        finding.api_version.iter().try_for_each(|version| write!(f, " {version}"))?;
        writeln!(f, "\n            {}", finding.message)?;
    }
    if findings.len() > shown.len() {
        writeln!(f, "            and {} more, which --json lists", findings.len() - shown.len())?;
    }
    if omitted > 0 {
        writeln!(f, "            and {omitted} more, which were only counted")?;
    }
    writeln!(f)
}

fn styled(f: &Formatter<'_>, colour: AnsiColor) -> Style {
    if f.alternate() { colour.on_default().bold() } else { Style::new() }
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
