//! Faults that show only after a history of calls, or for one mix of a listing's parameters.
//!
//! What sets one off is a relation among changes, names and parameters, never a certain name or value.
//! None keeps the runner from emptying a bucket.

mod copies;
mod effects;
mod keys;
mod large_files;
mod listings;
mod locks;
mod versions;

use super::Catalogue;

pub(super) fn add(all: &mut Catalogue) {
    copies::add(all);
    keys::add(all);
    large_files::add(all);
    listings::add(all);
    locks::add(all);
    versions::add(all);
}
