//! Who is calling, and what they may do.

mod downloads;
mod keys;
mod tokens;

pub(crate) use self::downloads::{Overrides, Reader, Share};
pub(crate) use self::keys::{AppKey, Keys};
pub(crate) use self::tokens::{Purpose, Slot, Tokens};
