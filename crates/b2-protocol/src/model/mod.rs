//! The spec as static tables, for this workspace's own tools. It is not part of the public interface.
//!
//! `docs/changing-the-spec.md` explains the keys that these fields come from.

#![allow(missing_docs)]

mod check;
mod example;
mod operation;
mod shape;

pub use check::{AsciiSet, Bounds, Check, Condition, Demand, Invariant, Literal, Sides, Test};
pub use example::{Example, Link};
pub use operation::{Difference, Kind, OperationModel, Paging, PagingRules};
pub use shape::{Enum, Field, Header, MapEntry, Named, Object, Type};

pub use crate::generated::model::*;
