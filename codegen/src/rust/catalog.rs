//! The lists that span the API: versions, limits, error codes and operations.

use super::source::Modules;
use super::words::{constant, date, doc, indented, slice, variant};
use crate::spec::Spec;
use crate::spec::syntax::Next;

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    modules.add("version", "The API's versions.", &versions(spec));
    modules.add("limits", "B2's limits and defaults.", &limits(spec));
    modules.add("error_code", "B2's error codes.", &error_codes(spec));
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

fn grouped(number: u64) -> String {
    match number {
        ..10_000 => number.to_string(),
        _ => {
            let (mut rest, mut text) = (number, String::new());
            while rest >= 1000 {
                text = format!("_{:03}{text}", rest % 1000);
                rest /= 1000;
            }
            format!("{rest}{text}")
        }
    }
}

fn error_codes(spec: &Spec) -> String {
    let (mut variants, mut statuses, mut actions) = (String::new(), String::new(), String::new());
    let mut docs = String::new();
    for (code, error) in spec.all(|file| &file.errors) {
        let name = variant(code);
        variants += &format!("{}{name} = \"{code}\",\n", doc(&error.doc));
        statuses += &format!("Self::{name} => &{:?},\n", error.status);
        docs += &format!("Self::{name} => {:?},\n", error.doc);
        match error.next {
            Next::Stop => {}
            next => actions += &format!("Self::{name} => Some(NextAction::{next:?}),\n"),
        }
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

            /// What the code alone tells a caller. `None` for an unknown one.
            pub(crate) fn remedy(&self) -> Option<NextAction> {{
                match self {{ {actions} Self::_Unknown(_) => None, _ => Some(NextAction::Stop), }}
            }}
        }}",
        indented(&definition)
    )
}

fn operations(spec: &Spec) -> String {
    let variants: String = spec
        .operations()
        .map(|it| {
            format!(
                "{}{},\n",
                doc(&format!("[`{}`](crate::operations::{})", it.name, it.module())),
                it.variant()
            )
        })
        .collect();
    let models: String = spec
        .operations()
        .map(|it| format!("Self::{} => &crate::model::{},\n", it.variant(), constant(&it.name)))
        .collect();
    let all = slice(spec.operations().map(|it| format!("Self::{}", it.variant())));
    format!(
        "/// One of the API's operations.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Operation {{ {variants} }}

        impl Operation {{
            /// Every operation, in order of name.
            pub const ALL: &[Self] = {all};

            #[doc(hidden)]
            pub fn model(self) -> &'static OperationModel {{ match self {{ {models} }} }}
        }}"
    )
}
