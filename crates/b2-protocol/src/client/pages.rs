//! Following a listing's cursors to its end.

use std::collections::BTreeSet;
use std::fmt;

use crate::{ApiVersion, Operation, Paged};

/// The requests of a listing, one page after another.
///
/// ```
/// use b2_protocol::client::Pages;
/// use b2_protocol::operations::list_file_names::{Request, Response};
///
/// // A broken server, which always points to the same next page.
/// let send = |_: &Request| Response::new(Vec::new()).with_next_file_name("b");
///
/// let list = || {
///     let mut pages = Pages::new(Request::new("my-bucket-id".into()));
///     while let Some(request) = pages.request() {
///         let page = send(request);
///         pages.advance(&page)?;
///     }
///     Ok(())
/// };
/// let error: b2_protocol::client::RepeatedCursor = list().unwrap_err();
/// ```
#[derive(Clone, Debug)]
pub struct Pages<R> {
    request: Option<R>,
    /// The requests so far, which differ only in their cursors.
    made: BTreeSet<Vec<u8>>,
}

impl<R: Paged> Pages<R> {
    /// Starts with this request.
    pub fn new(first: R) -> Self {
        Self { request: Some(first), made: BTreeSet::new() }
    }

    /// The request to send now, or `None` at the end. It stays the same until
    /// [`advance`](Self::advance), so a call that has failed can be repeated.
    pub fn request(&self) -> Option<&R> {
        self.request.as_ref()
    }

    /// Moves on, given the answer to [`request`](Self::request). A short or empty page is not the end.
    ///
    /// # Errors
    ///
    /// If the page leads to one that has been asked for already, or back to the start. The listing
    /// then ends, and may be incomplete.
    pub fn advance(&mut self, page: &R::Response) -> Result<(), RepeatedCursor> {
        let Some(answered) = self.request.take() else { return Ok(()) };
        let Some(next) = answered.next_page(page) else { return Ok(()) };
        self.made.extend(answered.to_json(ApiVersion::LATEST));
        let is_made = next.to_json(ApiVersion::LATEST).is_ok_and(|next| self.made.contains(&next));
        if is_made || starts_over(&next) {
            return Err(RepeatedCursor(R::OPERATION));
        }
        self.request = Some(next);
        Ok(())
    }
}

/// An empty cursor lies before every entry.
fn starts_over<R: Paged>(next: &R) -> bool {
    let cursor = R::OPERATION.model().paging.as_ref().and_then(|paging| paging.cursors.first());
    cursor.zip(serde_json::to_value(next).ok()).is_some_and(|((start, _), next)| next[start] == "")
}

/// A server gave a cursor for the second time, so that its listing would never end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RepeatedCursor(Operation);

impl fmt::Display for RepeatedCursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} gave a cursor that leads back to an earlier page", self.0)
    }
}

impl std::error::Error for RepeatedCursor {}
