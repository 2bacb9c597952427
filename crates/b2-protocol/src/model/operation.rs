//! Operations.

use super::shape::Object;
use crate::place::Side;
use crate::{Date, Rule};

#[derive(Debug)]
pub struct OperationModel {
    pub doc: &'static str,
    /// Backblaze's reference page.
    pub page: &'static str,
    /// A template in place of `/b2api/vN/NAME`. Its last `{field}` takes the rest of the path.
    pub path: Option<&'static str>,
    pub history: &'static [(Date, &'static str)],
    pub request: &'static Object,
    pub response: &'static Object,
    pub response_rule: &'static Rule,
    /// What a call by a key without the capability breaks.
    pub capability_rule: Option<&'static Rule>,
    /// The fields that the response repeats from the request.
    pub echo: &'static [&'static str],
    pub paging: Option<Paging>,
}

impl OperationModel {
    pub fn message(&self, side: Side) -> &'static Object {
        match side {
            Side::Request => self.request,
            Side::Response => self.response,
        }
    }
}

/// Which fields of a listing play which part.
#[derive(Debug)]
pub struct Paging {
    pub items: &'static str,
    pub size: &'static str,
    pub zero_is_default: bool,
    /// Each request field, with the response field that it is filled from.
    pub cursors: &'static [(&'static str, &'static str)],
    pub billed_per: Option<u64>,
    /// The field of an entry that the first cursor is a value of.
    pub sorted_by: Option<&'static str>,
    pub prefix: Option<&'static str>,
    pub delimiter: Option<&'static str>,
    pub rules: PagingRules,
}

/// The rule behind each check of a page. A check without one is not made.
#[derive(Debug)]
pub struct PagingRules {
    pub page_size: Option<&'static Rule>,
    pub default_size: Option<&'static Rule>,
    pub order: Option<&'static Rule>,
    pub unique: Option<&'static Rule>,
    pub newest_first: Option<&'static Rule>,
    pub oldest_first: Option<&'static Rule>,
    pub start: Option<&'static Rule>,
    pub cursor: Option<&'static Rule>,
    pub prefix: Option<&'static Rule>,
    pub delimiter: Option<&'static Rule>,
}
