//! A model of one bucket. It predicts what must rules require, and leaves open what they leave open.
//!
//! It is written from the rules' statements, and takes no logic from `b2-protocol` or the emulator:
//! it could not catch a mistake that it shared.

mod action;
mod answer;
mod bucket;
mod content;
mod effect;
mod listing;
mod query;

use b2_protocol::ApiVersion;

pub(super) use self::action::{
    Action, Change, Checksum, Fetch, History, Kind, Lock, Look, Meta, Term,
};
pub(super) use self::answer::{Answer, answer};
pub(super) use self::bucket::{Bucket, Digest, Entry, Event, Sort};
pub(super) use self::content::{Body, Content, PART, Span};
pub(super) use self::effect::apply;
pub(super) use self::listing::{Row, rows};
pub(super) use self::query::{Label, Name, Query, Start};

/// Takes the history's actions in turn, and gives the bucket that they leave. `visit` gets each
/// with the bucket before it. An action whose answer is open is passed over.
pub(super) fn walk(
    history: &History,
    version: ApiVersion,
    mut visit: impl FnMut(&Bucket, &Action, Answer),
) -> Bucket {
    let mut bucket = Bucket::new(history.has_locks);
    for action in &history.actions {
        if let Some(answer) = answer(&bucket, action, version) {
            visit(&bucket, action, answer);
            apply(&mut bucket, action, answer);
        }
    }
    bucket
}

/// The history without the actions that have lost what they refer to, or whose answer is open.
pub(super) fn defined(history: &History, version: ApiVersion) -> History {
    let mut actions = Vec::new();
    walk(history, version, |_, action, _| actions.push(*action));
    History { actions, ..*history }
}
