//! The ways in which a call can fail.

use std::error::Error;
use std::fmt;
use std::time::Duration;

use b2_protocol::{ApiError, Operation};
use http::{Method, StatusCode};

/// A way for a call to go wrong. See [`Emulator::queue`](crate::Emulator::queue).
///
/// From [`CutOff`](Self::CutOff) on, each needs something to work on. It lets a call pass that has
/// none, and waits for the next.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Fault {
    /// Answers with this B2 error, and does nothing else.
    Error(ApiError),
    /// Answers with this status and an empty body, as B2's front proxy can, and does nothing else.
    Status(StatusCode),
    /// Drops the connection, and does nothing else.
    Disconnect,
    /// Carries the call out, and then drops the connection in place of answering.
    LoseResponse,
    /// Carries the call out, and then answers with this B2 error.
    LateError(ApiError),
    /// Answers with this status and an HTML page, and does nothing else.
    Html(StatusCode),
    /// Resets the connection before it reads the request's body.
    Reset,
    /// Resets the connection once it has read half of the request's body.
    ResetMidway,
    /// Stays silent for so long, and then drops the connection. It does nothing else.
    Stall(Duration),
    /// Waits for so long, and then serves the call.
    Delay(Duration),
    /// Sends half of the body of a success, and closes the connection.
    CutOff,
    /// Changes the middle byte in the body of a success.
    FlipByte,
    /// Gives half of a page of two entries or more, with a cursor to the rest.
    ShortPage,
    /// Gives none of a page's entries, and a cursor to the first. That must not be the request's own.
    EmptyPage,
    /// Ends a page before its last folder, with a cursor to the first name inside that folder.
    CursorInFolder,
    /// Adds an unknown field to each object in the JSON of a success.
    NewFields,
    /// Adds an unknown value to each list of capabilities or the like, gives each file an unknown
    /// replication status, and ends a listing of names or versions with an entry of an unknown action.
    NewValues,
    /// Ends a listing of names or versions with an entry of an unknown action, and changes nothing else.
    NewEntry,
    /// Gives the last file of a page of names or versions an unknown action.
    NewAction,
    /// Has the call's token expire, for this call and every later one.
    ExpireToken,
    /// Answers an upload with 503, and every later one with its token too.
    RefuseUploadUrl,
}

impl Fault {
    /// Whether it strikes once the call has been served.
    pub(crate) fn changes_response(&self) -> bool {
        use Fault::{CursorInFolder, CutOff, EmptyPage, FlipByte, ShortPage};
        matches!(self, CutOff | FlipByte | ShortPage | EmptyPage | CursorInFolder)
            || matches!(self, Self::NewFields | Self::NewValues | Self::NewEntry | Self::NewAction)
    }

    /// Whether it can ever strike a call of this operation.
    pub(crate) fn suits(&self, operation: Operation) -> bool {
        match self {
            Self::ShortPage | Self::EmptyPage => operation.model().paging.is_some(),
            Self::CursorInFolder | Self::NewEntry | Self::NewAction => {
                operation.model().paging.as_ref().is_some_and(|it| it.delimiter.is_some())
            }
            Self::NewFields | Self::NewValues => !operation.is_download(),
            Self::ExpireToken => operation != Operation::AuthorizeAccount,
            Self::RefuseUploadUrl => operation.is_upload(),
            _ => true,
        }
    }
}

/// A fault, and the calls that it is to strike.
///
/// ```
/// use b2_emulator::{Emulator, Fault, Operation, QueuedFault};
///
/// // The third and the fourth part fail.
/// let fault = QueuedFault::new(Fault::Reset).with_operation(Operation::UploadPart);
/// let emulator = Emulator::new();
/// emulator.queue(fault.with_after(2).with_count(2));
/// assert_eq!(emulator.pending_faults(), 2);
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct QueuedFault {
    /// What happens.
    pub fault: Fault,
    /// The only operation that it strikes. Without one, it strikes any that it can.
    pub operation: Option<Operation>,
    /// The only HTTP method that it strikes, such as the HEAD of a download.
    pub method: Option<Method>,
    /// How many calls it strikes.
    pub count: u32,
    /// How many calls it lets pass first. One that another fault strikes does not count.
    pub after: u32,
}

impl QueuedFault {
    /// Strikes the next call of any operation.
    pub fn new(fault: Fault) -> Self {
        Self { fault, operation: None, method: None, count: 1, after: 0 }
    }

    /// The same with [`operation`](Self::operation) set.
    #[must_use]
    pub fn with_operation(self, operation: Operation) -> Self {
        Self { operation: Some(operation), ..self }
    }

    /// The same with [`method`](Self::method) set.
    #[must_use]
    pub fn with_method(self, method: Method) -> Self {
        Self { method: Some(method), ..self }
    }

    /// The same with [`count`](Self::count) set.
    #[must_use]
    pub fn with_count(self, count: u32) -> Self {
        Self { count, ..self }
    }

    /// The same with [`after`](Self::after) set.
    #[must_use]
    pub fn with_after(self, after: u32) -> Self {
        Self { after, ..self }
    }

    pub(super) fn covers(&self, (operation, method): (Operation, &Method)) -> bool {
        self.operation.is_none_or(|own| own == operation)
            && self.method.as_ref().is_none_or(|own| own == method)
            && self.fault.suits(operation)
    }
}

/// There is no response, because a [`Fault`] dropped the connection.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dropped;

impl fmt::Display for Dropped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a queued fault dropped the connection")
    }
}

impl Error for Dropped {}
