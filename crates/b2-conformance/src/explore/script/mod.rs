//! Writes a history as an ordinary case, in the format of `docs/writing-cases.md`.

mod case;
mod changes;
mod deeds;
mod draft;
mod listings;
mod reads;
mod scene;
mod step;
mod title;
mod yaml;

pub(super) use self::case::{Focus, Script};
pub(super) use self::deeds::rule_of_change;
pub(super) use self::draft::Draft;
pub(super) use self::step::{Aspect, Check};
