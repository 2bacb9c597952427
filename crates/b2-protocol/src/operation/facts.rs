//! What the spec says of an operation, apart from its messages and rules.

use http::Method;

use crate::enums::Capability;
use crate::{ApiVersion, ErrorCode};

pub(crate) struct Facts {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) methods: &'static [Method],
    pub(crate) class: TransactionClass,
    pub(crate) capability: Option<Capability>,
    pub(crate) versions: &'static [ApiVersion],
    pub(crate) errors: &'static [ErrorCode],
    pub(crate) repeat: Repeat,
}

/// What comes of repeating a call that has worked.
pub struct Repeat {
    /// It makes a second of what the call makes.
    pub doubles: bool,
    /// It is refused with one of these, which shows that nothing is left to do.
    pub done: &'static [ErrorCode],
    /// It is refused with one of these, as a call that is simply wrong can be.
    pub unclear: &'static [ErrorCode],
    /// The name of the operation that shows whether the call has worked.
    pub look: Option<&'static str>,
}

impl Repeat {
    pub(crate) const PLAIN: Self = Self { doubles: false, done: &[], unclear: &[], look: None };
}

#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Json,
    LogIn,
    Upload,
    Download,
}

/// The price class of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TransactionClass {
    /// Uploads and deletions.
    A,
    /// Downloads.
    B,
    /// Listings, copies and the rest.
    C,
}
