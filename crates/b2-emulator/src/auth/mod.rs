//! Who is calling, and what they may do.

mod downloads;
mod keys;
mod tokens;

pub(crate) use self::downloads::{Overrides, Reader, Share, only_for_downloads_by_name};
pub(crate) use self::keys::{AppKey, Keys};
pub(crate) use self::tokens::{Grant, Kind as TokenKind, Purpose, Slot, TOKEN_PATTERN, Tokens};
