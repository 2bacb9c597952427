//! How an API version differs from a Rust type, in a form that can be followed while reading or
//! writing. It covers what listings need. `model::reshape` can do the rest, through a `Value`.

use crate::ApiVersion;
use crate::model::{Field, Object};

/// The differences in one struct, or in each struct of a list.
#[derive(Default)]
pub(crate) struct Plan {
    pub(super) changes: Vec<Change>,
    pub(super) twin: Option<Twin>,
    /// Each name with its JSON.
    pub(super) constants: Vec<(&'static str, &'static str)>,
}

/// For a struct that is on the wire as it is in Rust.
pub(crate) static SAME: Plan = Plan { changes: Vec::new(), twin: None, constants: Vec::new() };

/// A field of the struct that needs attention.
pub(super) struct Change {
    pub(super) name: &'static str,
    pub(super) is_written: bool,
    pub(super) has_twin: bool,
    /// JSON that stands in if the field is null or absent.
    pub(super) fallback: Option<&'static str>,
    pub(super) inner: Plan,
}

/// A field that is only on the wire, and holds the value of another.
pub(super) struct Twin {
    pub(super) name: &'static str,
    /// The other is a list, and this is its only item.
    pub(super) is_item: bool,
    pub(super) nullable: bool,
}

impl Plan {
    /// `None` if the version differs in more than a plan can say.
    pub(crate) fn of(shape: &Object, version: ApiVersion) -> Option<Self> {
        let (mut plan, mut mirrored) = (Self::default(), None);
        let is_added = |field: &&Field| field.wire_only && field.exists_on(version);
        for field in shape.fields.iter().filter(is_added) {
            if let Some(json) = field.constant {
                plan.constants.push((field.name, json));
                continue;
            }
            let path = field.mirrors?.strip_prefix('/')?;
            let list = path.strip_suffix("/0");
            let other = shape.field(list.unwrap_or(path)).filter(|_| mirrored.is_none())?;
            mirrored = Some(other.name);
            plan.twin =
                Some(Twin { name: field.name, is_item: list.is_some(), nullable: field.nullable });
        }
        for field in shape.fields.iter().filter(|field| !field.wire_only) {
            let is_written = field.exists_on(version);
            let change = Change {
                name: field.name,
                is_written,
                has_twin: mirrored == Some(field.name),
                fallback: field.fallback.filter(|_| version == ApiVersion::V1 || !is_written),
                inner: match field.ty.object() {
                    Some(inner) => Self::of(inner, version)?,
                    None => Self::default(),
                },
            };
            if !is_written || change.has_stand_in() || !change.inner.is_same() {
                plan.changes.push(change);
            }
        }
        Some(plan)
    }

    #[inline]
    pub(super) fn is_same(&self) -> bool {
        self.changes.is_empty() && self.constants.is_empty()
    }

    #[inline]
    pub(super) fn change(&self, name: &str) -> Option<(usize, &Change)> {
        self.changes.iter().enumerate().find(|(_, change)| change.name == name)
    }
}

impl Change {
    pub(super) fn has_stand_in(&self) -> bool {
        self.has_twin || self.fallback.is_some()
    }
}
