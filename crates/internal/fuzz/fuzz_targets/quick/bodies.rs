//! The types that JSON is read as and written from. An input's first byte picks one.

use std::fmt::Debug;

use b2_fuzz::samples;
use b2_protocol::prelude::*;
use b2_protocol::validate::Side;
use b2_protocol::{ApiVersion, DecodeError, EncodeError, Operation, operations};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::assorted::{self, Assorted};

/// Picks [`Assorted`], as does every byte that picks no message.
const ASSORTED: u8 = u8::MAX;

pub(crate) trait Body: Serialize + DeserializeOwned + PartialEq + Debug {}

impl<T: Serialize + DeserializeOwned + PartialEq + Debug> Body for T {}

/// The public way to read and write one message.
pub(crate) struct Codec<T> {
    pub(crate) operation: Operation,
    pub(crate) side: Side,
    pub(crate) decode: fn(&[u8], ApiVersion) -> Result<T, DecodeError>,
    #[allow(dead_code, reason = "each target uses one direction")]
    pub(crate) encode: fn(&T, ApiVersion) -> Result<Vec<u8>, EncodeError>,
}

pub(crate) trait Test {
    fn of_type<T: Body>(text: &str);
    fn of_message<T: Body>(text: &str, codec: Codec<T>);
}

pub(crate) fn run<T: Test>(input: &[u8]) {
    let Some((&picked, rest)) = input.split_first() else { return };
    let Ok(text) = str::from_utf8(rest) else { return };
    T::of_type::<Value>(text);

    macro_rules! try_each {
        ($($kind:ident $module:ident,)*) => {$(try_each!(@$kind $module);)*};
        (@Download $module:ident) => {};
        (@Json $module:ident) => {
            try_each!($module::Request);
            try_each!($module::Response);
        };
        (@$other:ident $module:ident) => { try_each!($module::Response) };
        ($module:ident::$side:ident) => {{
            use operations::$module::{Request, $side as Message};
            let (operation, side) = (Request::OPERATION, Side::$side);
            if picked == byte_for(operation, side) {
                T::of_type::<Message>(text);
                let (decode, encode) = (Message::from_json, Message::to_json);
                return T::of_message(text, Codec { operation, side, decode, encode });
            }
        }};
    }
    b2_protocol::for_each_operation!(try_each);
    T::of_type::<Assorted>(text);
}

fn byte_for(operation: Operation, side: Side) -> u8 {
    operation as u8 * 2 + side as u8
}

pub(crate) fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    let mut add = |byte: u8, text: String| seeds.push([&[byte], text.as_bytes()].concat());
    for sample in samples::all().into_iter().filter(|sample| sample.status == 200) {
        let byte = |side| byte_for(sample.operation, side);
        sample.request.body.iter().for_each(|it| add(byte(Side::Request), format!("{it:#}")));
        let Some(mut response) = sample.response.body else { continue };
        add(byte(Side::Response), response.to_string());
        // A long list is given room by an estimate.
        if let Some(paging) = &sample.operation.model().paging {
            let short = r#"{"action": "folder", "fileName": "a/", "partNumber": 1}"#;
            response[paging.items] = vec![short.parse::<Value>().unwrap(); 70].into();
            add(byte(Side::Response), response.to_string());
        }
    }
    assorted::SEEDS.lines().for_each(|members| add(ASSORTED, format!("{{{members}}}")));
    seeds
}
