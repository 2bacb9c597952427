//! Judges a call by those before it.
//!
//! [`tokens`], [`files`] and [`parts`] say why the server refused a request. [`uploads`], [`waits`],
//! [`repeats`] and [`herd`] say what a client should have done after a failure.

mod files;
mod herd;
mod parts;
mod repeats;
mod shown;
mod tokens;
mod uploads;
mod waits;

use std::collections::HashMap;

use b2_protocol::{ApiVersion, Level, Operation, Rule, rules};

use self::files::Files;
use self::herd::Herd;
use self::parts::Parts;
use self::repeats::Repeats;
use self::shown::Shown;
use self::tokens::Tokens;
use self::uploads::Uploads;
use self::waits::Waits;
use super::har::Entry;
use super::judge::Fault;
use super::seen::Seen;

/// What is known of where traffic comes from.
#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    /// It may mix several clients, and lack headers, responses and exact times.
    Recording,
    /// The emulator's journal of one command. With no trouble, that makes so many calls of each
    /// operation that are alike.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only `client` has journals"))]
    Journal(&'a HashMap<Operation, usize>),
}

impl Origin<'_> {
    fn is_journal(self) -> bool {
        matches!(self, Self::Journal(_))
    }

    /// How many calls like this one need not be repeats of each other. `None` for any number.
    fn alike(self, call: &Seen) -> Option<usize> {
        match self {
            Self::Journal(alike) => Some(alike.get(&call.operation).copied().unwrap_or(1)),
            _ if call.asks_for_a_url() || call.operation == Operation::AuthorizeAccount => None,
            Self::Recording => Some(1),
        }
    }
}

/// Why a request was refused.
type Mistake = (&'static Rule, String);

/// A fault, with the entry that shows it.
pub(crate) struct Found {
    pub(crate) entry: usize,
    pub(crate) operation: Option<Operation>,
    pub(crate) version: Option<ApiVersion>,
    pub(crate) fault: Fault,
    /// It holds only if the call is a repeat, and not that of another worker.
    pub(crate) is_doubtful: bool,
}

impl Found {
    fn at(call: &Seen, fault: Fault) -> Self {
        let (entry, operation, version) = (call.entry, Some(call.operation), call.version);
        Self { entry, operation, version, fault, is_doubtful: false }
    }
}

pub(super) struct Follower<'a> {
    origin: Origin<'a>,
    tokens: Tokens,
    files: Files,
    parts: Parts,
    uploads: Uploads,
    waits: Waits,
    repeats: Repeats,
    herd: Herd,
}

impl<'a> Follower<'a> {
    pub(super) fn new(origin: Origin<'a>) -> Self {
        let (tokens, files, parts, uploads, waits, repeats, herd) = Default::default();
        Self { origin, tokens, files, parts, uploads, waits, repeats, herd }
    }

    /// `body` is that of the response. A call `is_malformed` if the validator has objected to it.
    pub(super) fn follow(
        &mut self,
        call: &Seen,
        entry: &Entry<'_>,
        body: &[u8],
        is_malformed: bool,
    ) -> Vec<Found> {
        let origin = self.origin;
        let token = self.tokens.sure(call);
        let mut cause = self.uploads.follow(call, token, origin);
        if let Some(status) = call.status.filter(|_| call.was_refused()) {
            if cause.is_none() && !(is_malformed && call.has_status(400)) {
                cause = self.mistake(call, entry).map(|(rule, why)| Fault::of_request(rule, why));
            }
            cause.iter_mut().for_each(|fault| fault.weigh_request(status));
        }
        let mut faults = Vec::from_iter(cause);
        faults.extend(uploads::too_large(call));
        faults.extend(self.herd.follow(call, token, origin));
        let streak = self.repeats.follow(call, token, origin);
        faults.extend(anonymous(entry).filter(|_| origin.is_journal()));
        self.tokens.learn(call, entry, body);
        let shown = if call.succeeded() { Shown::of(entry, body) } else { Shown::default() };
        self.files.learn(call, &shown);
        self.parts.learn(call, &shown);

        let found = faults.into_iter().map(|fault| Found::at(call, fault));
        weigh(found.chain(streak).chain(self.waits.follow(call, origin)), origin)
    }

    fn mistake(&self, call: &Seen, entry: &Entry<'_>) -> Option<Mistake> {
        let url = &entry.request.url;
        self.tokens.mistake(call, url, self.origin).or_else(|| match call.operation {
            Operation::UploadFile | Operation::UploadPart => {
                uploads::wrong_sha1(call, entry, self.origin)
            }
            Operation::FinishLargeFile => self.files.mistake(call, url).or_else(|| {
                let id = call
                    .text("fileId")
                    .filter(|id| call.has_status(400) && !self.files.is_scrubbed(id))?;
                self.parts.mistake(call, id, self.tokens.smallest_part())
            }),
            _ => self.files.mistake(call, url),
        })
    }

    /// What only the end of the traffic shows.
    pub(super) fn finish(mut self) -> Vec<Found> {
        let mut found = Vec::from_iter(self.repeats.finish().chain(self.waits.finish()));
        found.sort_by_key(|it| it.entry);
        weigh(found, self.origin)
    }
}

/// A recording that is held against a server does not fail for the manners of its client.
fn weigh(found: impl IntoIterator<Item = Found>, origin: Origin<'_>) -> Vec<Found> {
    let mut found = Vec::from_iter(found);
    if !origin.is_journal() {
        found.retain(|it| !it.is_doubtful);
        found.iter_mut().for_each(|it| it.fault.level = Level::Should);
    }
    found
}

fn anonymous(entry: &Entry<'_>) -> Option<Fault> {
    let has_version = |word: &str| {
        let parts = word.split_once('/');
        parts.is_some_and(|(product, version)| !product.is_empty() && !version.is_empty())
    };
    let message = match entry.request.headers.get("User-Agent") {
        Some(agent) if agent.split_whitespace().any(has_version) => return None,
        Some(agent) => format!("its User-Agent is {agent:?}, with no PRODUCT/VERSION"),
        None => "it has no User-Agent".to_owned(),
    };
    Some(Fault::of_request(rules::CLIENT_USER_AGENT, message))
}

fn seconds(millis: i64) -> String {
    format!("{:.2} s", millis as f64 / 1000.0)
}
