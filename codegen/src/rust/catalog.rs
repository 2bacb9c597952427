//! The lists that span the API: versions, limits, error codes and operations.

use super::source::Modules;
use super::words::{self, Literal, constant, date, doc, indented, option, quoted, slice, variant};
use crate::spec::Spec;
use crate::spec::syntax::{Next, Operation, Repeat};

const LIMITS: &str = "B2's limits and defaults.

Where a field is a `u32`, its struct has the limit in that type too, as in \
[`MAX_FILE_COUNT`](crate::operations::list_file_names::Request::MAX_FILE_COUNT).";

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    modules.add("version", "The API's versions.", &versions(spec));
    modules.add("limits", LIMITS, &limits(spec));
    modules.add("texts", "Text that has a meaning to B2.", &texts(spec));
    modules.add("error_code", "B2's error codes.", &error_codes(spec));
    modules.add("remedy", "What each error code asks of the caller.", &remedies(spec));
    modules.add("operation", "The API's operations, as values.", &operations(spec));
}

fn versions(spec: &Spec) -> String {
    let releases = || spec.files.iter().flat_map(|file| &file.releases);
    let variants: String = releases()
        .map(|(number, day)| format!("/// Released on {day}.\nV{number} = {number},\n"))
        .collect();
    let dates: String =
        releases().map(|(number, day)| format!("Self::V{number} => {},\n", date(day))).collect();
    let all = slice(releases().map(|(number, _)| format!("Self::V{number}")));
    let latest = spec.versions().last().copied().unwrap_or_default();
    format!(
        "/// A version of the Native API, as in the path `/b2api/v{latest}/`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ApiVersion {{ {variants} }}

        impl ApiVersion {{
            /// Every version, oldest first.
            pub const ALL: &[Self] = {all};

            /// The newest version.
            pub const LATEST: Self = Self::V{latest};

            /// The day on which the version came out.
            pub const fn released(self) -> Date {{ match self {{ {dates} }} }}
        }}"
    )
}

fn limits(spec: &Spec) -> String {
    let limit = |name: &str, text: &str, value: u64| {
        format!("{}pub const {name}: u64 = {};\n\n", doc(text), grouped(value))
    };
    spec.all(|file| &file.limits).map(|(name, it)| limit(name, &it.doc, it.value)).collect()
}

fn texts(spec: &Spec) -> String {
    let all = spec.all(|file| &file.texts);
    all.map(|(name, it)| format!("{}pub const {name}: &str = {:?};\n\n", doc(&it.doc), it.value))
        .collect()
}

fn grouped(number: u64) -> String {
    let mut digits = number.to_string();
    if number >= 10_000 {
        (1..digits.len()).rev().skip(2).step_by(3).for_each(|at| digits.insert(at, '_'));
    }
    digits
}

fn error_codes(spec: &Spec) -> String {
    let (mut variants, mut statuses, mut docs) = (String::new(), String::new(), String::new());
    for (code, error) in spec.all(|file| &file.errors) {
        let name = variant(code);
        variants += &format!("{}{name} = \"{code}\",\n", doc(&error.doc));
        statuses += &format!("Self::{name} => &{:?},\n", error.status);
        docs += &format!("Self::{name} => {:?},\n", error.doc);
    }
    let definition =
        format!("/// The `code` of an error.\npub enum ErrorCode {{\n{}}}", indented(&variants));
    format!(
        "string_enum! {{\n{}}}

        impl ErrorCode {{
            /// The HTTP statuses that come with this code, the usual one first. Empty for an unknown code.
            pub fn statuses(&self) -> &'static [u16] {{
                match self {{ {statuses} Self::_Unknown(_) => &[], }}
            }}

            #[doc(hidden)]
            pub fn doc(&self) -> &'static str {{
                match self {{ {docs} Self::_Unknown(_) => \"\", }}
            }}
        }}",
        indented(&definition)
    )
}

fn remedies(spec: &Spec) -> String {
    let errors = spec.all(|file| &file.errors).filter(|(_, it)| !matches!(it.next, Next::Stop));
    let arms: String = errors
        .map(|(code, it)| format!("{} => Some(NextAction::{:?}),\n", error_code(code), it.next))
        .collect();
    format!(
        "/// What the code alone tells a caller. `None` for an unknown one.
        pub(super) fn remedy(code: &ErrorCode) -> Option<NextAction> {{
            match code {{ {arms} ErrorCode::_Unknown(_) => None, _ => Some(NextAction::Stop), }}
        }}"
    )
}

fn error_code(code: &str) -> String {
    format!("ErrorCode::{}", variant(code))
}

fn operations(spec: &Spec) -> String {
    let link =
        |it: &Operation| doc(&format!("[`{}`](crate::operations::{})", it.name, it.module()));
    let variants: String =
        spec.operations().map(|it| format!("{}{},\n", link(it), it.variant())).collect();
    let arms = words::by_operation(spec);
    let facts: String = spec.operations().map(|it| facts(spec, it)).collect();
    let all = slice(spec.operations().map(|it| format!("Self::{}", it.variant())));
    format!(
        "/// One of the API's operations.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Operation {{ {variants} }}

        impl Operation {{
            /// Every operation, in order of name.
            pub const ALL: &[Self] = {all};

            pub(crate) fn facts(self) -> &'static Facts {{ match self {{ {arms} }} }}
        }}\n\n{facts}"
    )
}

fn facts(spec: &Spec, operation: &Operation) -> String {
    let capability = |name| format!("Capability::{}", variant(name));
    let value = Literal::of("Facts")
        .set("name", quoted(&operation.name))
        .set("kind", format!("Kind::{:?}", operation.kind))
        .list("methods", operation.method_names().map(|name| format!("Method::{name}")))
        .set("class", format!("TransactionClass::{:?}", operation.class))
        .set("capability", option(operation.capability.as_deref().map(capability)))
        .set("versions", words::versions(operation.versions.as_deref()))
        .list("errors", spec.error_codes(operation).into_iter().map(|code| error_code(code)))
        .set("repeat", repeat(&operation.repeat))
        .finish_whole();
    format!("static {}: Facts = {value};\n\n", constant(&operation.name))
}

fn repeat(repeat: &Repeat) -> String {
    let Repeat { doubles, done, unclear, look, .. } = repeat;
    if done.is_empty() && look.is_none() {
        return "Repeat::PLAIN".to_owned();
    }
    Literal::of("Repeat")
        .maybe("doubles", doubles.then(|| "true".to_owned()))
        .list("done", done.iter().map(|code| error_code(code)))
        .list("unclear", unclear.iter().map(|code| error_code(code)))
        .some("look", look.as_deref().map(quoted))
        .finish()
}
