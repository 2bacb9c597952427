//! The table of one operation.

use super::shapes::{self, table_name};
use crate::rust::words::{Literal, constant, quoted, rule, slice, variant, versions};
use crate::spec::Spec;
use crate::spec::syntax::{Operation, Paging};

pub(super) fn table(spec: &Spec, operation: &Operation) -> String {
    let (request, own_response) =
        (operation.variant() + "Request", operation.variant() + "Response");
    let response = operation.response.is.as_deref().unwrap_or(&own_response);
    let error_code = |code: &str| format!("ErrorCode::{}", variant(code));
    let value = Literal::of("OperationModel")
        .set("name", quoted(&operation.name))
        .set("doc", quoted(&operation.doc))
        .set("page", quoted(&operation.page_url()))
        .set("kind", format!("Kind::{:?}", operation.kind))
        .set("path", format!("{:?}", operation.path))
        .list(
            "methods",
            operation
                .methods
                .iter()
                .map(|method| format!("Method::{}", format!("{method:?}").to_uppercase())),
        )
        .set("class", format!("TransactionClass::{:?}", operation.class))
        .set(
            "capability",
            option(
                operation
                    .capability
                    .as_deref()
                    .map(|name| format!("Capability::{}", variant(name))),
            ),
        )
        .set(
            "versions",
            operation.versions.as_deref().map_or("ApiVersion::ALL".to_owned(), versions),
        )
        .set("errors", slice(spec.error_codes(operation).into_iter().map(|code| error_code(code))))
        .set("done_before", option(operation.done_before.as_deref().map(error_code)))
        .set(
            "history",
            slice(
                operation.history.iter().map(|(day, change)| {
                    format!("({}, {change:?})", crate::rust::words::date(day))
                }),
            ),
        )
        .set("request", table_name(&request))
        .set("response", table_name(response))
        .set("response_rule", rule(&operation.rule_id("response")))
        .set("echo", slice(operation.echo.iter().map(|name| quoted(name))))
        .set("paging", option(operation.paging.as_ref().map(paging)))
        .finish_whole();
    let mut code =
        format!("pub static {}: OperationModel = {value};\n\n", constant(&operation.name));
    code += &shapes::object(
        spec,
        &request,
        &format!("The parameters of `{}`.", operation.name),
        &operation.request,
    );
    if operation.response.is.is_none() {
        code += &shapes::object(
            spec,
            &own_response,
            &format!("The answer to `{}`.", operation.name),
            &operation.response,
        );
    }
    code
}

fn option(value: Option<String>) -> String {
    value.map_or("None".to_owned(), |value| format!("Some({value})"))
}

fn paging(paging: &Paging) -> String {
    let rules = paging
        .rules
        .iter()
        .fold(Literal::of("PagingRules"), |rules, (check, id)| rules.some(check, Some(rule(id))));
    Literal::of("Paging")
        .set("items", quoted(&paging.items))
        .set("size", quoted(&paging.size))
        .set("zero_is_default", paging.zero_is_default)
        .set(
            "cursors",
            slice(
                paging
                    .cursors
                    .iter()
                    .map(|(start, next)| format!("({}, {})", quoted(start), quoted(next))),
            ),
        )
        .set(
            "billed_per",
            option(paging.billed_per.as_ref().map(|limit| format!("limits::{limit}"))),
        )
        .set("sorted_by", format!("{:?}", paging.sorted_by))
        .set("prefix", format!("{:?}", paging.prefix.as_deref()))
        .set("delimiter", format!("{:?}", paging.delimiter.as_deref()))
        .set("rules", rules.finish())
        .finish_whole()
}
