//! A case, and what can be told about it without running it.

mod found;
mod functions;
mod matcher;
mod pattern;
mod reach;
mod step;
mod template;
mod value;
mod wording;

use std::collections::BTreeSet;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Operation, Profile, Rule};

pub(crate) use self::found::{Excuses, Found, general_place};
pub(crate) use self::functions::{BOUNDED, ENVIRONMENT};
pub(crate) use self::matcher::{Mismatch, OPERATORS, Operator, PRESENCES, TYPES};
pub(crate) use self::pattern::Pattern;
pub(crate) use self::reach::Reach;
pub use self::step::Source;
pub(crate) use self::step::{Action, Assertion, Call, Check, Only, Pages, Setup, Step};
pub(crate) use self::template::{Compiled, EvalError, LONGEST_WAIT, Scope, Template};
pub(crate) use self::value::{is_omitted, to_bytes, to_json};
pub(crate) use self::wording::{as_value, in_words, mismatch_in_words};

/// The guess at a loop whose length only a response can tell.
pub(crate) const LIKELY_REPEATS: u32 = 5;

/// A case, with the versions that it would run on.
pub(crate) type Selected = (Arc<Case>, Vec<ApiVersion>);

/// A conversation with a server that shows a rule kept or broken.
#[derive(Debug)]
pub struct Case {
    pub(crate) id: String,
    pub(crate) title: String,
    pub(crate) source: Source,
    pub(crate) rule: &'static Rule,
    pub(crate) covers: Vec<&'static Rule>,
    pub(crate) operation: Operation,
    pub(crate) only: Only,
    pub(crate) features: Vec<String>,
    /// It is a long walk over many rules, which ends at its first failed check.
    pub(crate) is_history: bool,
    /// It has no steps: a client makes the calls, and the emulator the trouble.
    pub(crate) is_scenario: bool,
    /// The runner's variables that it reads.
    pub(crate) reads: BTreeSet<String>,
    pub(crate) bucket: BucketUse,
    /// Makes the case's bucket, unless the run was given one.
    pub(crate) make_bucket: Vec<Step>,
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BucketUse {
    None,
    /// Any bucket will do, whatever it holds.
    Any,
    Empty,
    /// It must be made with the case's own settings.
    Special,
}

impl Case {
    /// It is about the first of the `rules`.
    pub(crate) fn scenario(
        id: String,
        title: String,
        source: Source,
        operation: Operation,
        rules: Vec<&'static Rule>,
    ) -> Self {
        let (only, features, reads, make_bucket, steps) = Default::default();
        Self {
            id,
            title,
            source,
            rule: rules[0],
            covers: rules,
            operation,
            only,
            features,
            is_history: false,
            is_scenario: true,
            reads,
            bucket: BucketUse::None,
            make_bucket,
            steps,
        }
    }

    /// What reports call it.
    pub(crate) fn noun(&self) -> &'static str {
        if self.is_scenario { "scenario" } else { "case" }
    }

    /// The stable id, which filters and known failures name.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The behaviour that the case shows.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Where the case is written.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// The operation that the case is about.
    pub fn operation(&self) -> Operation {
        self.operation
    }

    /// Whether the case is run on that version under that profile.
    pub fn applies_to(&self, version: ApiVersion, profile: Profile) -> bool {
        let exists = |visit: &Visit<'_>| {
            visit.call.version.is_some() || visit.call.operation.versions().contains(&version)
        };
        let calls = self.calls(version, profile);
        self.only.admits(version, profile)
            && self.rule.holds_for(version, profile)
            && (self.is_scenario || calls.iter().any(|visit| visit.judged))
            && calls.iter().all(exists)
    }

    /// The rules that the case tests there; none if it does not apply.
    pub fn rules(&self, version: ApiVersion, profile: Profile) -> Vec<&'static Rule> {
        let mut rules = Vec::new();
        if self.applies_to(version, profile) {
            rules.push(self.rule);
            rules.extend(self.covers.iter().filter(|rule| rule.holds_for(version, profile)));
            for visit in self.calls(version, profile) {
                visit.call.check.collect_rules(version, profile, &mut rules);
            }
        }
        rules.sort_by_key(|rule| rule.id());
        rules.dedup();
        rules
    }

    /// The operations that its steps and set-ups call there, each once. Making and removing the
    /// case's bucket is not among them.
    pub fn operations(&self, version: ApiVersion, profile: Profile) -> Vec<Operation> {
        let mut operations = Vec::new();
        for Visit { call, .. } in self.calls(version, profile) {
            for operation in call.operations() {
                if !operations.contains(&operation) {
                    operations.push(operation);
                }
            }
        }
        operations
    }

    /// The case without its steps.
    pub(crate) fn outline(&self) -> Self {
        let (covers, only, features, reads, make_bucket, steps) = Default::default();
        let (id, title, source) = (self.id.clone(), self.title.clone(), self.source.clone());
        Self { id, title, source, covers, only, features, reads, make_bucket, steps, ..*self }
    }

    /// Whether the case names the rule, on any version and profile.
    pub(crate) fn cites(&self, id: &str) -> bool {
        every_setting()
            .any(|(version, profile)| self.rules(version, profile).iter().any(|r| r.id() == id))
    }

    /// The rules that it cites, and those for the shape of each success that it judges.
    pub(crate) fn tests(&self, version: ApiVersion, profile: Profile) -> Vec<&'static Rule> {
        let mut rules = self.rules(version, profile);
        if !rules.is_empty() {
            let calls = self
                .calls(version, profile)
                .into_iter()
                .filter(|visit| visit.judged)
                .map(|visit| visit.call);
            let successes =
                calls.filter(|call| call.validate && !call.cut_off && call.check.refused.is_none());
            rules.extend(successes.map(|call| call.operation.model().response_rule));
        }
        rules
    }

    /// Whether the case spends time waiting, which other cases can use.
    pub(crate) fn waits(&self) -> bool {
        fn any_waits(steps: &[Step]) -> bool {
            steps.iter().any(|step| match &step.action {
                Action::Wait(_) => true,
                Action::Group { steps, .. } => any_waits(steps),
                Action::Setup { setup, .. } => any_waits(&setup.steps),
                Action::Call(_) | Action::Let(_) => false,
            })
        }
        // What is locked until a time after `now` has to be waited for in clean-up.
        self.reads.contains("now") || any_waits(&self.steps)
    }

    /// Whether the case makes, changes or deletes a bucket, apart from the one that it is given.
    pub(crate) fn changes_buckets(&self, version: ApiVersion, profile: Profile) -> bool {
        use Operation::{CreateBucket, DeleteBucket, SetBucketNotificationRules, UpdateBucket};
        let changes = [CreateBucket, UpdateBucket, DeleteBucket, SetBucketNotificationRules];
        self.bucket == BucketUse::Special
            || self.calls(version, profile).iter().any(|it| changes.contains(&it.call.operation))
    }

    /// Whether the case needs just one ordinary bucket, and leaves its settings alone.
    pub(crate) fn keeps_bucket_plain(&self, version: ApiVersion, profile: Profile) -> bool {
        self.bucket != BucketUse::None && !self.changes_buckets(version, profile)
    }

    /// Every call that the steps may make there, those of set-ups included.
    pub(crate) fn calls(&self, version: ApiVersion, profile: Profile) -> Vec<Visit<'_>> {
        let mut calls = Vec::new();
        walk(&self.steps, true, &|step| step.applies_to(version, profile), &mut calls);
        calls
    }
}

/// Each version under each profile.
pub(crate) fn every_setting() -> impl Iterator<Item = (ApiVersion, Profile)> {
    let versions = |profile| ApiVersion::ALL.iter().map(move |&version| (version, profile));
    Profile::ALL.iter().copied().flat_map(versions)
}

pub(crate) struct Visit<'a> {
    pub(crate) call: &'a Call,
    pub(crate) judged: bool,
    /// Whether a later step may read its response.
    pub(crate) is_kept: bool,
    /// How often the call is made, at a guess where only running the case can tell.
    pub(crate) times: u32,
}

pub(crate) fn walk<'a>(
    steps: &'a [Step],
    judged: bool,
    admit: &dyn Fn(&Step) -> bool,
    calls: &mut Vec<Visit<'a>>,
) {
    for step in steps.iter().filter(|step| admit(step)) {
        let first = calls.len();
        match &step.action {
            Action::Call(call) => {
                calls.push(Visit { call, judged, is_kept: !judged, times: 1 });
                walk(&call.meanwhile, judged, admit, calls);
            }
            Action::Setup { setup, .. } => walk(&setup.steps, false, admit, calls),
            Action::Group { steps, judged: inner } => walk(steps, judged && *inner, admit, calls),
            Action::Let(_) | Action::Wait(_) => {}
        }
        if step.keep_as.is_some() {
            calls[first..].iter_mut().for_each(|visit| visit.is_kept = true);
        }
        if let Some((_, items)) = &step.repeat {
            let length =
                items.eval(&Scope::default()).ok().and_then(|list| list.len()?.try_into().ok());
            for visit in &mut calls[first..] {
                visit.times = visit.times.saturating_mul(length.unwrap_or(LIKELY_REPEATS));
            }
        }
    }
}
