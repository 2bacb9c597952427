//! The spec as static tables, for this workspace's own tools. It is not part of the public interface.
//!
//! `docs/changing-the-spec.md` explains the keys that these fields come from.

#![allow(missing_docs)]

mod check;
#[path = "../generated/coded_checks.rs"]
mod coded_checks;
mod example;
#[path = "../generated/model/mod.rs"]
mod generated;
mod operation;
pub(crate) mod reshape;
mod shape;

pub use check::{AsciiSet, Bounds, Check, Condition, Demand, Invariant, Literal, Sides, Test};
pub use coded_checks::{Grammar, Procedure};
pub use example::{Example, Link};
pub use generated::*;
pub use operation::{OperationModel, Paging, PagingRules};
pub use shape::{Enum, Field, Header, MapEntry, Named, Object, Type};

pub use crate::operation::{Kind, Repeat};
