//! A module for each operation, with its request and its response.

use heck::ToSnakeCase;

use super::source::Modules;
use super::structs::{self, DERIVES, Role, rust_type};
use super::words::doc;
use crate::spec::syntax::{Kind, Operation, Paging, page_url};
use crate::spec::{Spec, TypeRef};

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    for operation in spec.operations() {
        let about = format!("The parameters of `{}`.", operation.name);
        let mut code =
            structs::definition(spec, "Request", &about, &operation.request, Role::Request);
        code += &response(spec, operation);
        code += &traits(operation);
        code.extend(operation.paging.as_ref().map(|paging| paged(spec, operation, paging)));
        let path = format!("operations/{}", operation.module());
        modules.add(&path, &overview(spec, operation), &code);
    }
    let declared: String =
        spec.operations().map(|operation| format!("pub mod {};\n", operation.module())).collect();
    let row = |it: &Operation| format!("            {:?} {},\n", it.kind, it.module());
    let listed: String = spec.operations().map(row).collect();
    let code = format!(
        "{declared}
/// Calls a macro with the kind and the module of every operation.
#[doc(hidden)]
#[macro_export]
macro_rules! for_each_operation {{
    ($callback:ident) => {{
        $callback! {{
{listed}        }}
    }};
}}\n"
    );
    let about = "A module for each operation, with its `Request` and its `Response`.";
    modules.add("operations/mod", about, &code);
}

fn overview(spec: &Spec, operation: &Operation) -> String {
    let methods: Vec<_> = operation.method_names().collect();
    let errors: Vec<_> =
        spec.error_codes(operation).iter().map(|code| format!("`{code}`")).collect();
    let mut text = format!(
        "{}\n\n- Name: [`{}`]({})\n- Methods: {}\n",
        operation.doc,
        operation.name,
        page_url(&operation.name),
        methods.join(", ")
    );
    text.extend(
        operation.capability.iter().map(|capability| format!("- Capability: `{capability}`\n")),
    );
    text +=
        &format!("- Transaction class: {:?}\n- Errors: {}\n", operation.class, errors.join(", "));
    text += &format!("\n# After a lost response\n\n{}\n", operation.repeat.described());
    if !operation.history.is_empty() {
        text += "\n# Changes\n\n";
        text.extend(operation.history.iter().map(|(date, change)| format!("- {date}: {change}\n")));
    }
    text
}

fn response(spec: &Spec, operation: &Operation) -> String {
    let about = format!("The answer to `{}`.", operation.name);
    let Some(shared) = &operation.response.is else {
        let role = if operation.paging.is_some() { Role::Page } else { Role::Data };
        return structs::definition(spec, "Response", &about, &operation.response, role);
    };
    let ty = rust_type(spec, shared);
    let Some(member) = &operation.response.held_as else {
        return format!("{}pub type Response = {ty};\n\n", doc(&about));
    };
    format!(
        "{}#[derive({DERIVES}, Serialize, Deserialize)]
        #[serde(transparent)]
        #[non_exhaustive]
        pub struct Response {{\n{}pub {member}: {ty},\n}}\n\nimpl Response {{\n{}}}\n\n",
        doc(&about),
        doc(&spec.response_of(operation).doc),
        structs::constructor(&format!("{member}: {ty}"), member),
    )
}

fn traits(operation: &Operation) -> String {
    let constant = format!("const OPERATION: Operation = Operation::{};", operation.variant());
    let source = operation.url_from.as_deref().unwrap_or("b2_authorize_account");
    let response = format!("super::{}::Response", source.trim_start_matches("b2_"));
    let (destination, arguments) = match operation.kind {
        Kind::LogIn => ("str", "to, version"),
        Kind::Json => (&*response, "to.api_url(), &to.authorization_token, version"),
        Kind::Download => (&*response, "to.download_url(), Some(&to.authorization_token), version"),
        Kind::Upload => (&*response, "&to.upload_url, &to.authorization_token, Vec::new()"),
    };
    let version = if arguments.ends_with("version") { "version" } else { "_" };
    let mut code = format!(
        "impl Sealed for Request {{}}

        impl ApiRequest for Request {{
            {constant}
            type Response = Response;
            type Destination = {destination};

            fn to_request(&self, to: &Self::Destination, {version}: ApiVersion)
                -> Result<http::Request<Vec<u8>>, EncodeError> {{ self.to_http({arguments}) }}
        }}\n\n"
    );
    if operation.kind != Kind::LogIn {
        code += &format!("impl {:?}Request for Request {{}}\n\n", operation.kind);
    }
    if operation.kind != Kind::Download {
        code += &format!(
            "impl Sealed for Response {{}}\n\nimpl JsonResponse for Response {{ {constant} }}\n\n"
        );
    }
    code
}

fn paged(spec: &Spec, operation: &Operation, paging: &Paging) -> String {
    let field = |name: &str| operation.response.fields.get(name).map_or("", |field| &field.ty);
    let item = match TypeRef::parse(field(&paging.items)) {
        TypeRef::List(item) => rust_type(spec, item),
        _ => rust_type(spec, field(&paging.items)),
    };
    let (mut moved, mut more) = (String::new(), Vec::new());
    for (start, next) in paging.cursors.iter() {
        let clone =
            if matches!(TypeRef::parse(field(next)), TypeRef::U32) { "" } else { ".clone()" };
        moved += &format!("{}: response.{}{clone}, ", start.to_snake_case(), next.to_snake_case());
        more.push(format!("response.{}.is_some()", next.to_snake_case()));
    }

    format!(
        "impl Paged for Request {{
            type Item = {item};

            fn items(response: &Response) -> &[{item}] {{ &response.{} }}

            fn next_page(&self, response: &Response) -> Option<Self> {{
                let has_more = {};
                has_more.then(|| Self {{ {moved}..self.clone() }})
            }}
        }}\n",
        paging.items.to_snake_case(),
        more.join(" || "),
    )
}
