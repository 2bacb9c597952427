//! The verdict on traffic, for a terminal: one block for each rule, however often it is broken.

use std::collections::{BTreeMap, HashSet};
use std::fmt::{self, Display, Formatter};

use anstyle::{AnsiColor, Style};
use b2_protocol::Level;

use super::{TrafficCheck, TrafficFinding};
use crate::text::{counted, printable};

/// How many findings of a rule are spelt out. The JSON report has all.
const SHOWN: usize = 5;

impl Display for TrafficCheck {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for finding in &self.findings {
            groups
                .entry((finding.level, finding.rule.id(), finding.side))
                .or_default()
                .push(finding);
        }
        groups.values().try_for_each(|findings| group(f, findings))?;

        let (verdict, colour) = match self.conforms() {
            true => ("Conforms", AnsiColor::Green),
            false => ("Does not conform", AnsiColor::Red),
        };
        let failures = self.findings.iter().filter(|finding| finding.level == Level::Must).count();
        let style = styled(f, colour);
        write!(
            f,
            "{style}{verdict}{style:#}: {} checked, {} ignored; ",
            entries(self.checked),
            self.ignored
        )?;
        write!(
            f,
            "{}, {}",
            counted(failures, "failure"),
            counted(self.findings.len() - failures, "warning")
        )?;
        writeln!(f, "{}", if self.strict { " (strict)" } else { "" })?;
        if self.incomplete > 0 {
            writeln!(
                f,
                "In {}, a response or a JSON body was not recorded in full, and was not judged.",
                entries(self.incomplete)
            )?;
        }
        Ok(())
    }
}

fn group(f: &mut Formatter<'_>, findings: &[&TrafficFinding]) -> fmt::Result {
    let TrafficFinding { rule, side, level, .. } = findings[0];
    let (label, style) = match level {
        Level::Must => ("FAILED", styled(f, AnsiColor::Red)),
        Level::Should => ("WARNED", styled(f, AnsiColor::Yellow)),
    };
    let count = findings.chunk_by(|a, b| (a.entry, &a.file) == (b.entry, &b.file)).count();
    writeln!(f, "{style}{label}{style:#} {rule} ({})", counted(count, &side.to_string()))?;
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
    writeln!(f)
}

fn styled(f: &Formatter<'_>, colour: AnsiColor) -> Style {
    if f.alternate() { colour.on_default().bold() } else { Style::new() }
}

fn entries(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
