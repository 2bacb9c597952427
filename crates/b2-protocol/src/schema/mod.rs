//! JSON Schema 2020-12 for the messages of each API version.
//!
//! ```
//! use b2_protocol::{ApiVersion, Operation, schema};
//!
//! let schema = schema::request(Operation::ListFileNames, ApiVersion::V2).expect("it takes JSON");
//! assert_eq!(schema.pointer("/properties/maxFileCount/maximum"), Some(&10_000.into()));
//! ```
//!
//! Requests are closed, as B2 refuses what it does not know. Responses are open to new fields and
//! enum values, and can lack what B2 added after their version came out.
//!
//! The schemas have standard keywords only. A `$comment` such as `enforced: a.b, c.d; unchecked: e.f`
//! names the [rules](crate::rules) of its place. An unchecked rule is one that JSON Schema cannot
//! state, or that a message can break and still be let through.
//!
//! The types' own [`JsonSchema`](schemars::JsonSchema) is that of the newest version.

mod checks;
mod draft;
mod impls;
mod invariants;
mod scope;
mod writer;

use schemars::Schema;
use schemars::generate::SchemaSettings;

#[doc(hidden)]
pub use writer::Writer;

use crate::model::{self, Object};
use crate::place::Side;
use crate::{ApiVersion, Operation};

/// The JSON body of a request. `None` if the operation takes none.
pub fn request(operation: Operation, version: ApiVersion) -> Option<Schema> {
    operation.takes_json().then(|| root(operation.model().request, version, Side::Request))
}

/// The JSON body of a success. `None` for a download.
pub fn response(operation: Operation, version: ApiVersion) -> Option<Schema> {
    (!operation.is_download()).then(|| root(operation.model().response, version, Side::Response))
}

/// The JSON body of an error.
pub fn error(version: ApiVersion) -> Schema {
    root(&model::ERROR_BODY, version, Side::Response)
}

/// The body that B2 posts to a webhook. It is the same on every API version.
pub fn event_notification() -> Schema {
    root(&model::EVENT_NOTIFICATION, ApiVersion::LATEST, Side::Response)
}

fn root(object: &'static Object, version: ApiVersion, side: Side) -> Schema {
    let mut generator = SchemaSettings::draft2020_12().into_generator();
    let mut schema = Writer::new(&mut generator, version, side).object(object).finish();
    schema.insert("$schema".into(), generator.settings().meta_schema.as_deref().into());
    schema.insert("title".into(), object.name.into());
    if !generator.definitions().is_empty() {
        schema.insert("$defs".into(), generator.take_definitions(true).into());
    }
    schema
}
