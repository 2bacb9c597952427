//! Whatever `quick` writes is what `serde_json` writes.

#![no_main]

mod assorted;
mod bodies;
mod wire;

use b2_protocol::model::Object;
// `quick` looks for both of these at the crate's root.
use b2_protocol::{ApiVersion, model};
use bodies::{Body, Codec, Test};
use serde_json::Value;

b2_fuzz::mutate!(json);
libfuzzer_sys::fuzz_target!(
    init: b2_fuzz::corpus::prepare("quick_write", bodies::seeds(), &[]),
    |input: &[u8]| bodies::run::<Write>(input)
);

struct Write;

impl Test for Write {
    fn of_type<T: Body>(text: &str) {
        if let Ok(value) = serde_json::from_str::<T>(text)
            && let Some(quick) = wire::write(&value)
        {
            assert_eq!(String::from_utf8(quick).unwrap(), serde_json::to_string(&value).unwrap());
        }
    }

    /// On every version, the public encoder writes the version's part of what `serde_json` writes.
    fn of_message<T: Body>(text: &str, Codec { operation, side, decode, encode }: Codec<T>) {
        let mut versions = ApiVersion::ALL.iter().rev();
        let Some(message) = versions.find_map(|&it| decode(text.as_bytes(), it).ok()) else {
            return;
        };
        let whole = serde_json::to_value(&message).unwrap();
        for &version in ApiVersion::ALL {
            let bytes = match encode(&message, version) {
                Ok(bytes) => bytes,
                Err(_) if version != ApiVersion::LATEST => continue,
                Err(error) => panic!("the newest version cannot say it: {error}"),
            };
            let written: Value = serde_json::from_slice(&bytes).unwrap();
            // The order of members is free, but a repeated one or another spelling would show here.
            assert_eq!(bytes.len(), written.to_string().len(), "on {version}");
            compare(&written, &whole, Some(operation.model().message(side)), version);
        }
    }
}

fn compare(written: &Value, whole: &Value, shape: Option<&Object>, version: ApiVersion) {
    match (written, whole, shape) {
        (Value::Array(written), Value::Array(whole), _) if written.len() == whole.len() => {
            written.iter().zip(whole).for_each(|(one, other)| compare(one, other, shape, version));
        }
        (Value::Object(members), Value::Object(all), Some(shape)) => {
            for name in members.keys().chain(all.keys()) {
                match (shape.field(name), members.get(name), all.get(name)) {
                    (Some(field), found, _) if !field.exists_on(version) => {
                        assert_eq!(found, None, "{version} has no {name}");
                    }
                    (Some(field), Some(found), _) if field.wire_only => {
                        if let Some(pointer) = field.mirrors {
                            assert_eq!(found, whole.pointer(pointer).unwrap_or(&Value::Null));
                        }
                    }
                    (field, Some(found), Some(expected)) => {
                        compare(found, expected, field.and_then(|it| it.ty.object()), version);
                    }
                    _ => panic!("on {version}, only one has {name}: {written} and {whole}"),
                }
            }
        }
        _ => assert_eq!(written, whole, "on {version}"),
    }
}
