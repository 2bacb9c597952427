//! Rules: the checkable statements that the protocol is made of.

#[path = "generated/rules/mod.rs"]
pub mod rules;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use http::StatusCode;

use crate::setters::setters;
use crate::{
    ApiError, ApiVersion, Date, Dispute, ErrorCode, Evidence, Operation, ParseError, Profile,
};

/// One checkable statement about the protocol. [`rules`] has them all.
pub struct Rule {
    id: &'static str,
    level: Level,
    statement: &'static str,
    evidence: &'static [Evidence],
    disputes: &'static [Dispute],
    operations: &'static [Operation],
    versions: &'static [ApiVersion],
    profiles: &'static [Profile],
    default_encryption: Option<bool>,
    since: Option<Date>,
    refusal: Option<Refusal>,
    untested: Option<&'static str>,
    is_for_clients: bool,
}

impl Rule {
    const fn must(id: &'static str) -> Self {
        Self {
            id,
            level: Level::Must,
            statement: "",
            evidence: &[],
            disputes: &[],
            operations: &[],
            versions: ApiVersion::ALL,
            profiles: Profile::ALL,
            default_encryption: None,
            since: None,
            refusal: None,
            untested: None,
            is_for_clients: false,
        }
    }

    const fn should(id: &'static str) -> Self {
        Self { level: Level::Should, ..Self::must(id) }
    }

    setters! {
        says(text: &'static str) => statement = text;
        cites(evidence: &'static [Evidence]) => evidence = evidence;
        disputed_by(disputes: &'static [Dispute]) => disputes = disputes;
        about(operations: &'static [Operation]) => operations = operations;
        only_on(versions: &'static [ApiVersion]) => versions = versions;
        only_in(profiles: &'static [Profile]) => profiles = profiles;
        only_if_encrypting(is_on: bool) => default_encryption = Some(is_on);
        holds_since(day: Date) => since = Some(day);
        refused_with(answers: &'static [Answer]) => refusal = Some(Refusal(answers));
        for_clients(is_so: bool) => is_for_clients = is_so;
        untested_because(reason: &'static str) => untested = Some(reason);
    }

    /// Every rule, in order of id.
    pub fn all() -> &'static [&'static Self] {
        rules::ALL
    }

    /// The rule with this id, if there is one.
    pub fn find(id: &str) -> Option<&'static Self> {
        rules::ALL.binary_search_by_key(&id, |rule| rule.id).ok().map(|index| rules::ALL[index])
    }

    /// A name that never changes, such as `list-file-names.default-count`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// How strong its evidence is.
    pub fn level(&self) -> Level {
        self.level
    }

    /// What it says, in Markdown.
    pub fn statement(&self) -> &'static str {
        self.statement
    }

    /// Why it is believed, the strongest reason first.
    pub fn evidence(&self) -> &'static [Evidence] {
        self.evidence
    }

    /// The reports that go against it.
    pub fn disputes(&self) -> &'static [Dispute] {
        self.disputes
    }

    /// The operations that it is about. Empty if it is a general rule.
    pub fn operations(&self) -> &'static [Operation] {
        self.operations
    }

    /// The API versions for which it holds.
    pub fn versions(&self) -> &'static [ApiVersion] {
        self.versions
    }

    /// The profiles for which it holds, each with its usual [default encryption](Self::default_encryption).
    pub fn profiles(&self) -> &'static [Profile] {
        match self.default_encryption {
            Some(is_on) => Profile::with_usual_encryption(is_on),
            None => self.profiles,
        }
    }

    /// Set if it holds only where buckets encrypt by default, or only where they do not.
    pub fn default_encryption(&self) -> Option<bool> {
        self.default_encryption
    }

    /// Whether it holds for this version and this profile.
    pub fn holds_for(&self, version: ApiVersion, profile: Profile) -> bool {
        self.versions.contains(&version)
            && self.profiles.contains(&profile.era())
            && self.default_encryption.is_none_or(|is_on| is_on == profile.encrypts_by_default())
    }

    /// The day from which it holds, if B2 changed within a version.
    pub fn since(&self) -> Option<Date> {
        self.since
    }

    /// How a server may answer a request that breaks it. `None` if it is not about refusing.
    pub fn refusal(&self) -> Option<&Refusal> {
        self.refusal.as_ref()
    }

    /// Why no test can provoke it, if none can.
    pub fn untested(&self) -> Option<&'static str> {
        self.untested
    }

    /// Whether it says what a client has to do, so that no server can break it.
    pub fn is_for_clients(&self) -> bool {
        self.is_for_clients
    }

    /// Whether the validator applies this rule to the responses that it is about.
    #[doc(hidden)]
    pub fn judged_by_validator(&self) -> bool {
        let by_code = [
            rules::DOWNLOAD_CONTENT_RANGE,
            rules::ENCODING_RESPONSE,
            rules::ERROR_CODE_STATUS,
            rules::ERROR_HTML,
            rules::ERROR_RETRY_AFTER,
            rules::ERROR_STATUS,
            rules::WIRE_JSON_CONTENT_TYPE,
            rules::WIRE_SUCCESS_STATUS,
        ];
        by_code.contains(&self) || rules::OF_RESPONSES.contains(&self)
    }

    /// The error with which B2 answers a request that breaks it. Without a [`Refusal`] that is
    /// `bad_request`.
    pub fn refuse(&self, message: impl Into<String>) -> ApiError {
        match self.refusal().and_then(|refusal| refusal.0.first()) {
            Some(&Answer::Error(status, code)) => {
                let error = ApiError::new(code.into(), message);
                let status = StatusCode::from_u16(status).unwrap_or(error.status());
                error.with_status(status)
            }
            _ => ApiError::new(ErrorCode::BadRequest, message),
        }
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Rule {}

impl Hash for Rule {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rule").field(&self.id).finish()
    }
}

/// Writes the id.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id)
    }
}

/// What breaking a rule means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    /// Well supported, and contradicted by no recording. A server that breaks it fails.
    Must,
    /// The evidence is weaker. Breaking it warns.
    Should,
}

impl Level {
    /// `must` or `should`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Must => "must",
            Self::Should => "should",
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl FromStr for Level {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let found = [Self::Must, Self::Should].into_iter().find(|level| level.as_str() == text);
        found.ok_or(ParseError::expected("`must` or `should`"))
    }
}

/// The answers that the evidence allows to a request that breaks a rule.
#[derive(Debug)]
pub struct Refusal(&'static [Answer]);

impl Refusal {
    /// Every answer that passes. The first is the one that B2 most likely gives or, where that is
    /// unknown, the one that breaks no client.
    pub fn answers(&self) -> &'static [Answer] {
        self.0
    }

    /// Whether this error passes. `code` is `None` for one that has no body, as after HEAD; then
    /// only the status counts.
    pub fn accepts(&self, status: StatusCode, code: Option<&str>) -> bool {
        self.0.iter().any(|answer| match *answer {
            Answer::Error(wanted, name) => status == wanted && code.is_none_or(|code| code == name),
            Answer::AnyCode(wanted) => status == wanted,
            Answer::AnyClientError => status.is_client_error(),
            Answer::Success => false,
        })
    }

    /// Whether the server may also let the request succeed.
    pub fn may_accept(&self) -> bool {
        self.0.contains(&Answer::Success)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Answer::to_string).collect::<Vec<_>>().join(" or "))
    }
}

/// One answer of a [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// This status with this code.
    Error(u16, &'static str),
    /// This status with any code.
    AnyCode(u16),
    /// Any status from 400 to 499.
    AnyClientError,
    /// No refusal at all.
    Success,
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Error(status, code) => write!(f, "{status} {code}"),
            Self::AnyCode(status) => write!(f, "any {status}"),
            Self::AnyClientError => f.write_str("any 4xx"),
            Self::Success => f.write_str("success"),
        }
    }
}
