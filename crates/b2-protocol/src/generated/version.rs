// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The API's versions.

use crate::Date;

/// A version of the Native API, as in the path `/b2api/v4/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ApiVersion {
    /// Released on 2015-09-22.
    V1 = 1,
    /// Released on 2018-09-13.
    V2 = 2,
    /// Released on 2021-09-23.
    V3 = 3,
    /// Released on 2025-04-24.
    V4 = 4,
}

impl ApiVersion {
    /// Every version, oldest first.
    pub const ALL: &[Self] = &[Self::V1, Self::V2, Self::V3, Self::V4];

    /// The newest version.
    pub const LATEST: Self = Self::V4;

    /// The day on which the version came out.
    pub const fn released(self) -> Date {
        match self {
            Self::V1 => Date::new(2015, 9, 22),
            Self::V2 => Date::new(2018, 9, 13),
            Self::V3 => Date::new(2021, 9, 23),
            Self::V4 => Date::new(2025, 4, 24),
        }
    }
}
