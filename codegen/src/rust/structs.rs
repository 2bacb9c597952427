//! One object as a Rust struct. It has the newest version's shape, and is lenient enough for all.

use heck::{ToLowerCamelCase, ToSnakeCase};

use super::words::{constant, doc, indented};
use crate::spec::syntax::{Decode, Field, Object, Test};
use crate::spec::{Definition, Spec, TypeRef};

pub(super) const DERIVES: &str = "Clone, Debug, PartialEq, Eq";

/// Clippy's.
const MOST_ARGUMENTS: usize = 7;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// Leaves out the parameters that are not set.
    Request,
    /// Has a list that can be long.
    Page,
    Data,
}

pub(super) fn rust_type(spec: &Spec, ty: &str) -> String {
    match TypeRef::parse(ty) {
        TypeRef::Text => "String".to_owned(),
        TypeRef::Bool => "bool".to_owned(),
        TypeRef::U32 => "u32".to_owned(),
        TypeRef::U64 => "u64".to_owned(),
        TypeRef::Map => "BTreeMap<String, String>".to_owned(),
        TypeRef::Parameter => "T".to_owned(),
        TypeRef::List(item) => format!("Vec<{}>", rust_type(spec, item)),
        TypeRef::Instance { generic, argument } => {
            format!("{generic}<{}>", rust_type(spec, argument))
        }
        TypeRef::Defined(name) => match spec.definition(name) {
            Some(Definition::Named(named)) if named.rust.is_none() => rust_type(spec, &named.base),
            Some(Definition::Object(Object { view_of: Some(base), .. })) => base.text.clone(),
            _ => name.to_owned(),
        },
    }
}

enum Presence {
    Required,
    Defaulted,
    Optional,
}

fn presence(field: &Field) -> Presence {
    let can_be_missing = field.omitted
        || field.since.is_some()
        || field.optional_on.is_some()
        || field.versions.is_some();
    match field.decode {
        Some(Decode::Default) => Presence::Defaulted,
        Some(Decode::Optional) => Presence::Optional,
        None if field.is_nullable() || (can_be_missing && field.fallback.is_none()) => {
            Presence::Optional
        }
        None => Presence::Required,
    }
}

/// The struct, with its constructor, its limits and a setter for each field that `new` leaves unset.
pub(super) fn definition(
    spec: &Spec,
    name: &str,
    about: &str,
    object: &Object,
    role: Role,
) -> String {
    let (mut members, mut parameters, mut values) = (String::new(), Vec::new(), String::new());
    let (mut limits, mut setters) = (String::new(), String::new());
    for (wire_name, field) in object.fields.iter().filter(|(_, field)| !spec.is_wire_only(field)) {
        let (member, ty) = (wire_name.to_snake_case(), rust_type(spec, &field.ty));
        members += &format!(
            "{}{}",
            doc(&field_doc(spec, field, role)),
            serde_attribute(wire_name, field, role)
        );
        members += &match presence(field) {
            Presence::Optional => format!("pub {member}: Option<{ty}>,\n\n"),
            _ => format!("pub {member}: {ty},\n\n"),
        };
        limits.extend(narrow_limit(spec, &member, field));
        if !matches!(presence(field), Presence::Required) {
            // With `Into`, a bare number would be taken for an `i32`.
            let into = if ["bool", "u32", "u64", "T"].contains(&&*ty) { "=" } else { "from" };
            setters += &format!("with_{member}: {member} {into} {ty};\n");
        }
        match presence(field) {
            Presence::Optional => values += &format!("{member}: None, "),
            Presence::Defaulted => values += &format!("{member}: Default::default(), "),
            Presence::Required if ty == "String" => {
                parameters.push(format!("{member}: impl Into<String>"));
                values += &format!("{member}: {member}.into(), ");
            }
            Presence::Required => {
                parameters.push(format!("{member}: {ty}"));
                values += &format!("{member}, ");
            }
        }
    }
    let generics = if object.generic { "<T>" } else { "" };
    let default = if parameters.is_empty() { ", Default" } else { "" };
    let mut code = format!(
        "{}#[derive({DERIVES}{default}, Serialize, Deserialize)]
        #[serde(rename_all = \"camelCase\")]
        #[non_exhaustive]
        pub struct {name}{generics} {{\n{members}}}\n\n",
        doc(about)
    );
    let mut items = limits;
    if !parameters.is_empty() {
        if parameters.len() > MOST_ARGUMENTS {
            items += "#[expect(clippy::too_many_arguments)]\n";
        }
        items += &constructor(&parameters.join(", "), &values);
    }
    if !setters.is_empty() {
        items += &format!("chained! {{\n{}    }}\n", indented(&indented(&setters)));
    }
    if !items.is_empty() {
        code += &format!("impl{generics} {name}{generics} {{\n{items}}}\n\n");
    }
    code
}

/// The constant for the upper limit of a `u32`, since those of `limits` would need a cast.
fn narrow_limit(spec: &Spec, member: &str, field: &Field) -> Option<String> {
    let named = spec.find(|file| &file.types, field.ty.trim_end_matches('?'));
    let mut checks = field.checks.iter().chain(named.iter().flat_map(|named| &named.checks));
    let limit = checks.find_map(|check| match &check.test {
        Test::Range([_, most]) => most.as_str(),
        _ => None,
    })?;
    let name = constant(member.trim_start_matches("max_"));
    (rust_type(spec, &field.ty) == "u32").then(|| {
        let about = doc(&format!("The most that `{member}` can be: [`limits::{limit}`]."));
        format!("{about}pub const MAX_{name}: u32 = limits::{limit} as u32;\n\n")
    })
}

pub(super) fn constructor(parameters: &str, values: &str) -> String {
    format!(
        "/// Makes one from the fields that it always has. [Rules](crate::validate) can demand more.
        pub fn new({parameters}) -> Self {{ Self {{ {values} }} }}\n\n"
    )
}

fn field_doc(spec: &Spec, field: &Field, role: Role) -> String {
    let mut text = field.described();
    if let Some(default) = field.default.as_ref().and_then(|value| spec.resolve(value)) {
        text += &format!(" The default is `{default}`.");
    }
    if let (Some(since), Presence::Optional) = (&field.since, presence(field)) {
        text += &match role {
            Role::Request => format!(" B2 added it by {since}."),
            Role::Page | Role::Data => format!(" Responses from before {since} can lack it."),
        };
    }
    text
}

fn serde_attribute(wire_name: &str, field: &Field, role: Role) -> String {
    let mut options = Vec::new();
    if wire_name.to_snake_case().to_lower_camel_case() != wire_name {
        options.push(format!("rename = {wire_name:?}"));
    }
    let writes_null =
        role != Role::Request && field.is_nullable() && (!field.omitted || field.emit_null);
    match presence(field) {
        Presence::Optional if !writes_null => {
            options.push("skip_serializing_if = \"Option::is_none\"".to_owned())
        }
        Presence::Defaulted => {
            options.push("default, deserialize_with = \"crate::wire::null_as_default\"".to_owned())
        }
        Presence::Required
            if role == Role::Page && matches!(TypeRef::parse(&field.ty), TypeRef::List(_)) =>
        {
            options.push("deserialize_with = \"crate::wire::long_list\"".to_owned())
        }
        _ => {}
    }
    if options.is_empty() { String::new() } else { format!("#[serde({})]\n", options.join(", ")) }
}
