//! A server with known faults, and what the whole suite makes of it.

use std::fmt;
use std::sync::Arc;

use b2_conformance::{Fault, Options, Suite};
use b2_protocol::{ApiVersion, Level, Rule};

use crate::broken::Broken;
use crate::running::run;
use crate::wrapper::{Call, Design};

const FAULTS_OF_A_MIX: usize = 5;

pub(super) struct Patient {
    pub(super) name: String,
    pub(super) design: Design,
    pub(super) version: ApiVersion,
    /// The rule of each of its faults; none for an operation that it lacks.
    pub(super) rules: Vec<Option<&'static Rule>>,
}

impl From<&Broken> for Patient {
    fn from(server: &Broken) -> Self {
        let (name, design) = (format!("{server} [{}]", server.rule), server.design.clone());
        Self { name, design, version: server.newest_version(), rules: vec![Some(server.rule)] }
    }
}

/// A server with five faults, each in other operations and about another topic.
pub(super) fn mix(servers: &[Broken], random: &mut fastrand::Rng) -> Option<Patient> {
    let topic = |server: &Broken| server.rule.id().split('.').next();
    let mut candidates =
        Vec::from_iter(servers.iter().filter(|it| it.newest_version() == ApiVersion::V4));
    random.shuffle(&mut candidates);
    let mut parts: Vec<&Broken> = Vec::new();
    for server in candidates {
        let is_related = |other: &&Broken| {
            topic(other) == topic(server)
                || other.design.operations.iter().any(|it| server.design.operations.contains(it))
        };
        parts.extend(
            (parts.len() < FAULTS_OF_A_MIX && !parts.iter().any(is_related)).then_some(server),
        );
    }
    let designs: Vec<_> = parts.iter().map(|part| part.design.clone()).collect();
    let operations = designs.iter().flat_map(|design| design.operations.clone()).collect();
    let behaviour = Arc::new(move |call: &mut Call| {
        match designs.iter().find(|design| design.operations.contains(&call.operation)) {
            Some(design) => (design.behaviour)(call),
            None => call.send(),
        }
    });
    (parts.len() == FAULTS_OF_A_MIX).then(|| Patient {
        name: Vec::from_iter(parts.iter().map(|part| Patient::from(*part).name)).join("\n  and "),
        design: Design::new(operations, behaviour),
        version: ApiVersion::V4,
        rules: parts.iter().map(|part| Some(part.rule)).collect(),
    })
}

/// The `must` faults that a run has listed.
pub(super) struct Diagnosis {
    pub(super) expected: Vec<Option<&'static Rule>>,
    pub(super) faults: Vec<Fault>,
}

impl Patient {
    pub(super) async fn diagnose(&self, suite: &Suite) -> Result<Diagnosis, String> {
        let mut options = Options::default();
        options.versions = vec![self.version];
        let report = run(&self.design, suite, &options).await?;
        let faults = report.faults().into_iter().filter(|fault| fault.level == Level::Must);
        Ok(Diagnosis { expected: self.rules.clone(), faults: faults.collect() })
    }
}

impl Diagnosis {
    /// Whether there are as many faults as the server has, and each of its rules is in one.
    pub(super) fn is_exact(&self) -> bool {
        let has = |fault: &Fault, rule| {
            fault.rule == rule || fault.also_breaks.iter().any(|it| Some(*it) == rule)
        };
        self.faults.len() == self.expected.len()
            && self.expected.iter().all(|rule| self.faults.iter().any(|fault| has(fault, *rule)))
    }

    /// Whether the server's rules are also the ones that head its faults.
    pub(super) fn is_well_named(&self) -> bool {
        self.is_exact()
            && self.expected.iter().all(|rule| self.faults.iter().any(|it| it.rule == *rule))
    }
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.faults.iter().try_for_each(|Fault { rule, summary, also_breaks, cases, .. }| {
            let (rule, more) = (rule.map_or("no rule", Rule::id), also_breaks.len());
            writeln!(f, "    {rule} and {more} more in {cases}: {summary:.120}")
        })
    }
}
