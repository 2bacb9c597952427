//! How a file of a given size is uploaded.

use std::fmt;
use std::ops::Range;

use crate::limits::{LARGE_FILE_BYTES, PART_NUMBER, SINGLE_UPLOAD_BYTES};
use crate::types::{ByteRange, StorageApi};

/// Whether a file goes in one call or in parts. It serves copies as well as uploads.
///
/// ```
/// use b2_protocol::client::UploadPlan;
///
/// let UploadPlan::Parts(parts) = UploadPlan::new(250, 100, 5)? else { panic!() };
/// assert!(parts.map(|part| (part.number, part.length)).eq([(1, 100), (2, 100), (3, 50)]));
/// assert_eq!(UploadPlan::new(100, 100, 5)?, UploadPlan::Whole);
/// # Ok::<(), b2_protocol::client::TooLarge>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UploadPlan {
    /// One `b2_upload_file`.
    Whole,
    /// A large file, of at least two parts.
    Parts(PlannedParts),
}

impl UploadPlan {
    /// The plan for `size` bytes with the part sizes of a log-in.
    ///
    /// # Errors
    ///
    /// If B2 cannot store so much in one file.
    pub fn recommended(size: u64, api: &StorageApi) -> Result<Self, TooLarge> {
        Self::new(size, api.recommended_part_size, api.absolute_minimum_part_size)
    }

    /// The plan for `size` bytes in parts of `part_size`. Parts are made larger if they would be under
    /// the server's `minimum` or too many, and smaller if one call could not take them.
    ///
    /// # Errors
    ///
    /// If B2 cannot store so much in one file, or the file needs parts and `minimum` is more than one
    /// call takes.
    pub fn new(size: u64, part_size: u64, minimum: u64) -> Result<Self, TooLarge> {
        let fewest = size.div_ceil(PART_NUMBER).max(minimum).max(1);
        let part_size = part_size.max(fewest).min(SINGLE_UPLOAD_BYTES);
        if size <= part_size {
            return Ok(Self::Whole);
        }
        if part_size < minimum {
            return Err(TooLarge { size, most: SINGLE_UPLOAD_BYTES });
        }
        if size > LARGE_FILE_BYTES {
            return Err(TooLarge { size, most: LARGE_FILE_BYTES });
        }
        let indexes = 0..size.div_ceil(part_size) as u32;
        Ok(Self::Parts(PlannedParts { size, part_size, indexes }))
    }
}

/// The parts of a large file, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlannedParts {
    size: u64,
    part_size: u64,
    indexes: Range<u32>,
}

impl Iterator for PlannedParts {
    type Item = PlannedPart;

    fn next(&mut self) -> Option<PlannedPart> {
        let index = self.indexes.next()?;
        let offset = u64::from(index) * self.part_size;
        Some(PlannedPart {
            number: index + 1,
            offset,
            length: self.part_size.min(self.size - offset),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indexes.size_hint()
    }
}

impl ExactSizeIterator for PlannedParts {}

/// One part of a large file. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PlannedPart {
    /// Its number, from 1 on.
    pub number: u32,
    /// Where in the file it starts.
    pub offset: u64,
    /// Its size in bytes.
    pub length: u64,
}

impl PlannedPart {
    /// Its bytes, as `b2_copy_part` and downloads ask for them.
    pub fn range(self) -> ByteRange {
        ByteRange::Inclusive(self.offset, self.offset.saturating_add(self.length).saturating_sub(1))
    }
}

/// A file is larger than the server can store.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge {
    size: u64,
    most: u64,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the file has {} bytes, and the server takes at most {}", self.size, self.most)
    }
}

impl std::error::Error for TooLarge {}
