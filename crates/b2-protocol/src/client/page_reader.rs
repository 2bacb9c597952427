//! Reading a page entry by entry.

use std::marker::PhantomData;

use crate::model::Type;
use crate::wire::split::Splitter;
use crate::{ApiVersion, DecodeError, JsonResponse, Paged};

/// Reads the body of a page entry by entry, whole or as it arrives.
///
/// An entry that cannot be read costs only itself: it gives its own error, and the other entries and
/// the cursor are still there. The reader holds one entry at a time, however long the page is.
///
/// ```
/// use b2_protocol::ApiVersion::V4;
/// use b2_protocol::client::PageReader;
/// use b2_protocol::operations::list_file_names::Request;
///
/// let body = r#"{"files": [
///     {"action": "upload", "fileName": "a", "fileInfo": {"year": 2026}},
///     {"action": "folder", "fileName": "b/"}
/// ], "nextFileName": "c"}"#;
///
/// let mut reader = PageReader::<Request>::new(V4);
/// let entries: Vec<_> = reader.read(body.as_bytes()).collect();
/// assert_eq!(entries[0].as_ref().unwrap_err().path(), "files[0].fileInfo.year");
/// assert_eq!(entries[1].as_ref().unwrap().file_name, "b/");
/// assert_eq!(reader.finish()?.next_file_name.as_deref(), Some("c"));
/// # Ok::<(), b2_protocol::DecodeError>(())
/// ```
///
/// It is for the body of a success. Give any other response to
/// [`ApiError::from_http`](crate::ApiError::from_http).
#[derive(Debug)]
pub struct PageReader<R> {
    splitter: Splitter,
    version: ApiVersion,
    request: PhantomData<fn() -> R>,
}

impl<R: Paged> PageReader<R> {
    /// A reader for one answer to an `R`.
    pub fn new(version: ApiVersion) -> Self {
        let model = R::OPERATION.model();
        let list = model.paging.as_ref().map_or("", |paging| paging.items);
        let entry = model.response.field(list).map(|field| field.ty).and_then(Type::object);
        let splitter = Splitter::new(list, entry.unwrap_or(model.response), version);
        Self { splitter, version, request: PhantomData }
    }

    /// The entries that end within the next piece of the body. A piece can have any length, and end
    /// anywhere. Entries that are not taken are passed over.
    pub fn read<'a>(&'a mut self, piece: &'a [u8]) -> Entries<'a, R> {
        Entries { reader: self, rest: piece, text: "" }
    }

    /// The page with its cursor and without its entries, for [`Pages::advance`](super::Pages::advance)
    /// or [`Paged::next_page`].
    ///
    /// # Errors
    ///
    /// If the body was cut off or is not a page, or the cursor itself has the wrong type. Entries may
    /// then be missing, so ask for the page again.
    pub fn finish(self) -> Result<R::Response, DecodeError> {
        R::Response::from_json(&self.splitter.finish()?, self.version)
    }
}

/// The entries in one piece of a page. [`PageReader::read`] gives it.
#[derive(Debug)]
#[must_use = "entries that are not taken are passed over"]
pub struct Entries<'a, R: Paged> {
    reader: &'a mut PageReader<R>,
    rest: &'a [u8],
    /// A start of `rest` that is known to be UTF-8.
    text: &'a str,
}

impl<R: Paged> Iterator for Entries<'_, R> {
    type Item = Result<R::Item, DecodeError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.reader.splitter.next_entry(&mut self.rest, &mut self.text)
    }
}

/// The cursor can come after the entries.
impl<R: Paged> Drop for Entries<'_, R> {
    fn drop(&mut self) {
        self.for_each(drop);
    }
}
