//! All that the targets know of the private module `quick`. It has the same path here as at home.

#![allow(dead_code, unused_imports, reason = "each target uses one direction")]

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

#[path = "../../../../b2-protocol/src/wire/quick/mod.rs"]
mod quick;

pub(crate) fn read<T: DeserializeOwned>(text: &str) -> Option<T> {
    quick::read(text, &quick::SAME, PhantomData)
}

pub(crate) fn write(value: &impl Serialize) -> Option<Vec<u8>> {
    quick::write(value, &quick::SAME)
}
