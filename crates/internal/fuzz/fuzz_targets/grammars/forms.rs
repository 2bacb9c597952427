//! The validator takes a text for a form, such as a media type, just if a regular expression does.
//!
//! The expression is the one that the schemas export, or else is written here from the RFC.

use std::sync::LazyLock;

use b2_protocol::model::{Check, Grammar, Test, Type};
use b2_protocol::validate::{self, Context, Side};
use b2_protocol::{ApiVersion, Operation, Profile, percent};
use regex_lite::Regex;
use serde_json::{Value, json};

const HOLE: &str = "HOLE";

/// A message in which the text in place of [`HOLE`] has to have a form.
struct Place {
    grammar: Grammar,
    context: Context,
    side: Side,
    message: String,
    expression: Option<Regex>,
}

static PLACES: LazyLock<Vec<Place>> = LazyLock::new(|| {
    let mut places: Vec<Place> = Vec::new();
    for &operation in Operation::ALL {
        for side in [Side::Request, Side::Response] {
            for (check, message) in holes(Type::Object(operation.model().message(side))) {
                let context =
                    |&profile| Context::new(operation, ApiVersion::LATEST).profile(profile);
                if let Test::Grammar(grammar) = check.test
                    && check.sides.include(side)
                    && places.iter().all(|place| place.grammar != grammar)
                    && let Some(context) =
                        Profile::ALL.iter().map(context).find(|it| it.applies(check.rule))
                {
                    let expression = expression(grammar).map(|it| Regex::new(&it).unwrap());
                    let message = message.to_string();
                    places.push(Place { grammar, context, side, message, expression });
                }
            }
        }
    }
    places
});

pub(crate) fn check(text: &str) {
    let json = Value::from(text).to_string();
    for Place { grammar, context, side, message, expression } in &*PLACES {
        let message = message.replace(&format!("\"{HOLE}\""), &json);
        let violations = match side {
            Side::Request => validate::request_json(context, message.as_bytes()),
            Side::Response => validate::response_json(context, message.as_bytes()),
        };
        let complaint = format!("must be {}", grammar.doc());
        let passes = violations.iter().all(|it| !it.message.starts_with(&complaint));
        let Some(matches) = expression.as_ref().map(|it| it.is_match(text)) else { continue };
        let says_all = match grammar {
            // The days of each month are left out.
            Grammar::HttpDate => false,
            // So is whether the escapes make UTF-8.
            Grammar::ContentDisposition => percent::decode(text).is_ok(),
            _ => true,
        };
        assert!(
            passes == matches || !passes && !says_all,
            "{grammar:?} gives {passes} for {text:?}"
        );
    }
}

/// Each check within a type, with a value that has a hole where the check applies.
fn holes(ty: Type) -> Vec<(&'static Check, Value)> {
    let here = |checks: &'static [Check]| checks.iter().map(|check| (check, json!(HOLE)));
    let under =
        |name: &'static str| move |(check, value): (_, Value)| (check, json!({name: value}));
    match ty {
        Type::List(item) => {
            holes(*item).into_iter().map(|(it, value)| (it, json!([value]))).collect()
        }
        Type::Named(named) => {
            let entries = named.entries.iter().flat_map(|it| here(it.checks).map(under(it.key)));
            here(named.checks).chain(entries).collect()
        }
        Type::Object(shape) => {
            let fields =
                shape.fields.iter().filter(|it| it.exists_on(ApiVersion::LATEST) && !it.unchecked);
            fields.flat_map(|it| here(it.checks).chain(holes(it.ty)).map(under(it.name))).collect()
        }
        _ => Vec::new(),
    }
}

/// By RFC 2616, which allows white space between any two words, and RFC 6266.
fn expression(grammar: Grammar) -> Option<String> {
    let space = r"[ \t]*";
    let (token, plain) = (r"[!#$%&'*+.^_`|~0-9A-Za-z-]+", r"[!#$%&'+.^_`|~0-9A-Za-z-]+");
    let quoted = r#""([^"\\\x00-\x08\x0a-\x1f\x7f]|\\[^\x00-\x08\x0a-\x1f\x7f])*""#;
    let value = format!("{space}={space}({token}|{quoted})");
    let list = |item: &str| format!("(,{space})*{item}({space},({space}{item})?)*");
    let form = match grammar {
        Grammar::MediaType => {
            format!("{token}{space}/{space}{token}({space};{space}{token}{value})*")
        }
        Grammar::CacheControl => list(&format!("{token}({value})?")),
        Grammar::ContentEncoding => list(token),
        Grammar::ContentLanguage => list("[A-Za-z]{1,8}(-[0-9A-Za-z]{1,8})*"),
        Grammar::ContentDisposition => {
            let encoded = r"([!#$&+.^_`|~0-9A-Za-z-]|%[0-9A-Fa-f]{2})*";
            let extended = format!(r"\*{space}={space}(?i:UTF-8)''{encoded}");
            format!("{token}({space};{space}{plain}({value}|{extended}))*")
        }
        Grammar::HttpDate => {
            let (day, month) = ("(Mon|Tue|Wed|Thu|Fri|Sat|Sun)", "[A-Z][a-z]{2}");
            let time = r"([01]\d|2[0-3]):[0-5]\d:[0-5]\d";
            let rfc_1123 = format!(r"{day}, \d\d {month} \d{{4}} {time} GMT");
            let rfc_850 = format!(r"[A-Z][a-z]+day, \d\d-{month}-\d\d {time} GMT");
            format!(r"({rfc_1123}|{rfc_850}|{day} {month} [ \d]\d {time} \d{{4}})")
        }
        Grammar::CustomerKey => return Some("^[0-9A-Za-z+/]{42}[AEIMQUYcgkosw048]=$".to_owned()),
        _ => return grammar.pattern().map(str::to_owned),
    };
    Some(format!("^{space}{form}{space}$"))
}
