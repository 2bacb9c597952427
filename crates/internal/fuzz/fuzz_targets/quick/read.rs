//! Whatever `quick` reads is what `serde_json` reads.

#![no_main]

mod assorted;
mod bodies;
mod pages;
mod wire;

use b2_protocol::validate::{self, Context, Location, Side};
// `quick` looks for both of these at the crate's root.
use b2_protocol::{ApiVersion, model};
use bodies::{Body, Codec, Test};
use serde::de::IgnoredAny;
use serde_json::Value;

/// A member that no message has, and on which `quick` gives up.
const UNUSUAL: &str = r#""\u0021":-0.5"#;

b2_fuzz::mutate!(json);
libfuzzer_sys::fuzz_target!(
    init: {
        assert_eq!(wire::read::<Value>(&with_unusual_member("{}").unwrap()), None);
        b2_fuzz::corpus::prepare("quick_read", bodies::seeds(), &[]);
    },
    |input: &[u8]| bodies::run::<Read>(input)
);

struct Read;

impl Test for Read {
    fn of_type<T: Body>(text: &str) {
        if let Some(quick) = wire::read::<T>(text) {
            assert_eq!(Some(quick), serde_json::from_str(text).ok());
        }
    }

    /// The public decoder and the validator say the same with `quick` as without.
    fn of_message<T: Body>(text: &str, Codec { operation, side, decode, .. }: Codec<T>) {
        let Some(unusual) = with_unusual_member(text) else { return };
        let is_json = serde_json::from_str::<IgnoredAny>(text).is_ok();
        // An input has one version, so that four times as many are tried.
        let version = ApiVersion::ALL[text.len() % ApiVersion::ALL.len()];
        let [quick, exact] = [text, &unusual].map(|it| decode(it.as_bytes(), version).ok());
        assert_eq!(quick, exact, "on {version}");
        assert!(is_json || quick.is_none(), "on {version}, what is not JSON is read");
        if version == ApiVersion::LATEST
            && let Ok(plain) = serde_json::from_str(text)
        {
            assert_eq!(quick, Some(plain));
        }

        if side == Side::Response {
            pages::check(operation, text, version);
        }

        let context = Context::new(operation, version);
        let [quick, exact] = [text, &unusual].map(|it| violations(&context, side, it));
        assert_eq!(quick, exact, "on {version}");
    }
}

fn with_unusual_member(text: &str) -> Option<String> {
    let is_space = |c| " \t\r\n".contains(c);
    let rest = text.trim_start_matches(is_space).strip_prefix('{')?;
    let comma = if rest.trim_start_matches(is_space).starts_with('}') { "" } else { "," };
    Some(format!("{{{UNUSUAL}{comma}{rest}"))
}

/// Without what the unusual member changes: a complaint about itself, and the column of an error.
fn violations(context: &Context, side: Side, text: &str) -> Vec<String> {
    let found = match side {
        Side::Request => validate::request_json(context, text.as_bytes()),
        Side::Response => validate::response_json(context, text.as_bytes()),
    };
    let shown = found.iter().filter_map(|violation| match &violation.location {
        Location::Pointer(pointer) if pointer == "/!" => None,
        Location::Message => Some(violation.rule.to_string()),
        _ => Some(violation.to_string()),
    });
    shown.collect()
}
