//! What clues can have in common: where they were met, and how they look.

use std::collections::{HashMap, HashSet};

use b2_protocol::{Answer, Operation, Rule};

use super::clue::{Clue, Nature};
use crate::listing::changes_something;
use crate::verdict::{CallKind, CaseResult, Sign};

/// The cases of a smaller run were chosen for what they test, so that counts as a part of this many.
const FEWEST_CASES: usize = 600;

/// Something that a case has done, whether it passed or not. A text is one of a call's traits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Setting<'a> {
    Any,
    /// It put such a call to the test.
    Tested(Operation, Option<&'a str>),
    /// It made such a call, if only in set-up.
    Called(Operation, Option<&'a str>),
    /// It tested such a call of this operation or its twin.
    Twins(Operation, Option<&'a str>),
    /// It tested such a call of any operation.
    Trait(&'a str),
    Rule(&'static Rule),
    /// It tested a rule whose id starts so.
    Topic(&'static str),
    /// It asked for this status and code.
    Refusal(u16, &'static str),
    /// It is this case.
    Case(&'a str),
}

/// Something about the way that a call went wrong.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Look<'a> {
    Any,
    At(Operation, Sign),
    /// A field or a header of this name is wrong.
    Field(String),
    /// A file that the case has stored is not found.
    Gone,
    /// Status, code and words.
    Error(&'a str, &'a str),
    Malformed(&'static Rule, Option<&'a str>),
}

/// How many cases of a run were in each setting. A case counts once for all its versions.
pub(super) struct Exposure<'a> {
    cases: HashMap<Setting<'a>, usize>,
}

impl<'a> Exposure<'a> {
    /// Among the cases that count.
    pub(super) fn of(results: &'a [CaseResult], counts: impl Fn(&CaseResult) -> bool) -> Self {
        let mut cases = HashMap::new();
        for versions in
            results.chunk_by(|one, other| one.id == other.id).filter(|it| counts(&it[0]))
        {
            let mut settings = HashSet::new();
            for result in versions {
                let kinds = &result.calls.kinds;
                let is_tested =
                    |it: &&CallKind| !it.rules.is_empty() || it.operation == result.case.operation;
                settings.extend(of_calls(result, kinds.iter().filter(is_tested), kinds));
                settings.extend(kinds.iter().flat_map(|it| &it.rules).flat_map(|it| of_rule(it)));
            }
            settings.into_iter().for_each(|setting| *cases.entry(setting).or_default() += 1);
        }
        Self { cases }
    }

    pub(super) fn cases(&self, setting: Setting<'a>) -> usize {
        self.cases.get(&setting).copied().unwrap_or(0)
    }

    /// How likely it is that a fault would share this setting and look with others by mere chance,
    /// given that so many cases in the setting have failed. The figures here and for the looks were
    /// set on the broken servers of `b2-mutants`.
    pub(super) fn chance(&self, setting: Setting<'a>, look: &Look<'_>, failed: usize) -> f64 {
        let exposed = self.cases(setting).max(failed);
        let share_of = |all: usize| exposed as f64 / all.max(1) as f64;
        let (all, share) = (self.cases(Setting::Any), share_of(self.cases(Setting::Any)));
        let spared = (exposed - failed + 1) as f64 / (exposed + 1) as f64;
        let of_setting = match setting {
            Setting::Any => 1.0,
            Setting::Tested(..) | Setting::Twins(..) | Setting::Rule(_) | Setting::Case(_) => {
                share_of(all.max(FEWEST_CASES)) * spared
            }
            // Faults gather in these more than cases do, so even a rare one tells only so much.
            Setting::Topic(_) => (share + 0.05) * spared,
            Setting::Called(..) => (share + 0.15) * spared,
            // These cut across operations, so they tell only if few cases are spared.
            Setting::Trait(_) | Setting::Refusal(..) => (4.0 * share + 1.5) * spared.powi(2),
        };
        of_setting * look.chance()
    }
}

impl Look<'_> {
    /// That two faults which have nothing to do with each other both look so.
    fn chance(&self) -> f64 {
        match self {
            Self::Any | Self::Error(_, "") | Self::At(_, Sign::Accepted) => 1.0,
            Self::At(..) => 0.4,
            // Whatever goes wrong, it shows in lists, ids and names.
            Self::Field(name) if ["s", "id", "name"].iter().any(|end| name.ends_with(end)) => 0.5,
            Self::Field(_) => 0.15,
            Self::Gone | Self::Error(..) | Self::Malformed(_, None) => 0.1,
            Self::Malformed(_, Some(_)) => 0.0001,
        }
    }
}

pub(super) fn settings<'a>(clue: &Clue<'a>) -> HashSet<Setting<'a>> {
    let (result, past) = (clue.result, clue.past());
    let is_deed = |call: &&CallKind| changes_something(call.operation);
    let last_deed = past.iter().filter(is_deed).rfind(|call| !call.rules.is_empty());
    let subjects = past.iter().filter(|call| call.operation == result.case.operation);
    let tested = clue.call().into_iter().chain(last_deed).chain(subjects);
    let called = clue.call().into_iter().chain(past);
    let mut settings = HashSet::from_iter(of_calls(result, tested, called));
    settings.extend(clue.symptom().map(|symptom| Setting::Tested(symptom.operation, None)));
    // An upload that is cut off gets no answer, so it is not among the calls.
    let subject = Some(result.case.operation).filter(|it| it.is_upload() && clue.is_about(*it));
    let subject = subject.into_iter().filter(|_| !past.is_empty());
    settings.extend(subject.flat_map(|it| [Setting::Tested(it, None), Setting::Called(it, None)]));
    settings.extend(clue.rule.into_iter().flat_map(of_rule));
    settings.extend(clue.suppliers().iter().map(|operation| Setting::Called(*operation, None)));
    settings
}

pub(super) fn looks<'a>(clue: &Clue<'a>) -> HashSet<Look<'a>> {
    let mut looks = HashSet::from([Look::Any]);
    let Nature::Call(symptom) = clue.nature else { return looks };
    looks.extend(symptom.place.as_deref().map(|place| Look::Field(field_name(place))));
    looks.extend(symptom.misses_a_file().then_some(Look::Gone));
    if !symptom.answer.starts_with('2') {
        looks.insert(Look::Error(&symptom.answer, &symptom.wording));
    }
    match clue.rule.filter(|_| clue.is_malformed()) {
        Some(rule) => looks.extend(
            [None, Some(symptom.place.as_deref().unwrap_or(""))]
                .map(|it| Look::Malformed(rule, it)),
        ),
        None => looks.extend([Look::At(symptom.operation, symptom.sign)]),
    }
    looks
}

fn of_calls<'a>(
    result: &'a CaseResult,
    tested: impl IntoIterator<Item = &'a CallKind>,
    called: impl IntoIterator<Item = &'a CallKind>,
) -> impl Iterator<Item = Setting<'a>> {
    let traits = |call: &'a CallKind| call.traits.iter().map(|it| Some(it.as_str())).chain([None]);
    let tested = tested.into_iter().flat_map(move |call| {
        let anywhere = call.traits.iter().map(|it| Setting::Trait(it));
        let twins = traits(call).filter_map(|it| Some(Setting::Twins(twins(call.operation)?, it)));
        traits(call).map(|it| Setting::Tested(call.operation, it)).chain(twins).chain(anywhere)
    });
    let called = called
        .into_iter()
        .flat_map(move |call| traits(call).map(|it| Setting::Called(call.operation, it)));
    tested.chain(called).chain([Setting::Any, Setting::Case(&result.id)])
}

/// The first of two operations that servers tend to serve with the same code.
fn twins(operation: Operation) -> Option<Operation> {
    use Operation::{DownloadFileById, DownloadFileByName, ListFileNames, ListFileVersions};
    match operation {
        DownloadFileById | DownloadFileByName => Some(DownloadFileById),
        ListFileNames | ListFileVersions => Some(ListFileNames),
        _ => None,
    }
}

fn of_rule<'a>(rule: &'static Rule) -> impl Iterator<Item = Setting<'a>> {
    let refusal = rule.refusal().and_then(|refusal| match refusal.answers().first()? {
        Answer::Error(status, code) => Some(Setting::Refusal(*status, code)),
        _ => None,
    });
    let topic = rule.id().split_once('.').map(|(topic, _)| Setting::Topic(topic));
    refusal.into_iter().chain(topic).chain([Setting::Rule(rule)])
}

/// `contenttype` for both `files.0.contentType` and `Content-Type`.
fn field_name(place: &str) -> String {
    let last = place.rsplit(['.', '/']).find(|part| part.contains(char::is_alphabetic));
    last.unwrap_or(place).to_lowercase().trim_start_matches("x-bz-").replace('-', "")
}
