//! Results as plain data. Whatever came from the server is here without secrets or control characters.

mod calls;
mod cause;
mod result;

use b2_protocol::Operation;

pub(crate) use self::calls::{CallKind, Calls, Endpoint, Sign, Symptom};
pub(crate) use self::cause::{Cause, Harm};
pub(crate) use self::result::{BLOCKED, Blocker, Choice, LACKS, Outage, Partial, Transcript};
pub use self::result::{CaseResult, Finding, Outcome};

/// What a run did again because the server was in trouble.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeated {
    /// Requests that were tried again.
    pub requests: usize,
    /// How often a case was played again from its start.
    pub cases: usize,
    /// Log-ins that replaced a token.
    pub log_ins: usize,
}

/// What a run has to say beside the results of its cases.
#[derive(Debug, Default)]
pub(crate) struct Notes {
    /// Why entries of the known failures have to go.
    pub(crate) stale: Vec<String>,
    /// The lines of the known failures that the run did not put to the test in full.
    pub(crate) untried: Vec<String>,
    /// What the user gave that may explain failures.
    pub(crate) doubts: Vec<String>,
    /// The flags that would leave out what the server seems to lack.
    pub(crate) flags: Option<String>,
    /// What the server lacks on every tested version, whether that was declared or found.
    pub(crate) lacked: Vec<Operation>,
    /// Whether every case of the suite was selected.
    pub(crate) is_whole: bool,
    /// The words of a command that repeats the run.
    pub(crate) command: Vec<String>,
    /// If the cases were made up by a search.
    pub(crate) searched: Option<Searched>,
    /// If the cases are scenarios that a client was put through. The target is then its command.
    pub(crate) staged: Option<Staged>,
}

#[derive(Debug)]
pub(crate) struct Staged {
    /// What limits the verdict, in sentences.
    pub(crate) remarks: Vec<String>,
}

/// How far a search went.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Searched {
    pub(crate) seed: u64,
    pub(crate) histories: usize,
    pub(crate) calls: usize,
    pub(crate) shrinking_calls: usize,
    /// Whether its failed cases are in files, from which each can be run again.
    pub(crate) has_files: bool,
}
