//! The findings of a check, of which only so many are kept.

use std::collections::BTreeMap;

use b2_protocol::validate::Side;
use b2_protocol::{ApiVersion, Level, Operation, Rule};
use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::follow::Found;

/// Of one rule, level and side.
const MOST_ALIKE: usize = 10_000;
/// Beyond about so many bytes, only the first of a kind is kept.
const MOST_BYTES: usize = 12_000_000;
/// Far beyond where a message is cut for a report, so that no secret is halved before it is found.
const LONGEST_MESSAGE: usize = 8000;

/// One place where a recorded message breaks a rule. It holds no secret.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TrafficFinding {
    /// The name of the HAR file.
    pub file: String,
    /// The index in `log.entries`, from 0.
    pub entry: usize,
    /// What was called, if it is an operation of B2.
    pub operation: Option<Operation>,
    /// The API version, if the entry shows one.
    pub api_version: Option<ApiVersion>,
    /// The message that breaks the rule.
    pub side: Side,
    /// The rule.
    pub rule: &'static Rule,
    /// The rule's level, or `Should` where the entry gives an excuse, which the message names, and for
    /// all that only other entries show.
    pub level: Level,
    /// Where it is and what is wrong there, in one printable line.
    pub message: String,
}

pub(super) type Kind = (Level, &'static str, Side);

impl TrafficFinding {
    pub(super) fn kind(&self) -> Kind {
        (self.level, self.rule.id(), self.side)
    }
}

/// How many findings there are of each kind, kept or not.
#[derive(Clone, Debug, Default)]
pub(super) struct Tally {
    pub(super) counts: BTreeMap<Kind, usize>,
    bytes: usize,
}

impl Tally {
    /// Counts it, and gives it back if there is room. Its message may still hold secrets.
    pub(super) fn admit(&mut self, file: &str, found: Found) -> Option<TrafficFinding> {
        let Found { entry, operation, version: api_version, fault, .. } = found;
        let (side, rule, level) = (fault.side, fault.rule, fault.level);
        let count = self.counts.entry((level, rule.id(), side)).or_default();
        *count += 1;
        if *count > 1 && (*count > MOST_ALIKE || self.bytes > MOST_BYTES) {
            return None;
        }
        let message = fault.in_words();
        let message = message[..message.floor_char_boundary(LONGEST_MESSAGE)].to_owned();
        self.bytes += size_of::<TrafficFinding>() + file.len() + message.len();
        let file = file.to_owned();
        Some(TrafficFinding { file, entry, operation, api_version, side, rule, level, message })
    }

    pub(super) fn at(&self, level: Level) -> usize {
        self.counts.iter().filter(|((own, ..), _)| *own == level).map(|(_, count)| count).sum()
    }
}

/// A tree of thousands would take more memory than all else.
pub(super) struct AsJson<'a>(pub(super) &'a TrafficFinding);

impl Serialize for AsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (finding, mut json) = (self.0, serializer.serialize_struct("Finding", 8)?);
        json.serialize_field("file", &finding.file)?;
        json.serialize_field("entry", &finding.entry)?;
        json.serialize_field("operation", &finding.operation.map(Operation::name))?;
        json.serialize_field("apiVersion", &finding.api_version.map(ApiVersion::number))?;
        json.serialize_field("side", &finding.side.to_string())?;
        json.serialize_field("rule", finding.rule.id())?;
        json.serialize_field("level", finding.level.as_str())?;
        json.serialize_field("message", &finding.message)?;
        json.end()
    }
}
