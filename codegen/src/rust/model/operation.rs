//! The table of one operation.

use super::shapes::{object, table_name};
use crate::rust::words::{Literal, constant, date, option, quoted, rule, slice};
use crate::spec::Spec;
use crate::spec::syntax::{Operation, PAGING_CHECKS, Paging, page_url};

pub(super) fn table(spec: &Spec, operation: &Operation) -> String {
    let (request, response) = (operation.request_name(), operation.response_name());
    let history = operation.history.iter().map(|(day, it)| format!("({}, {it:?})", date(day)));
    let capability_rule =
        operation.capability.as_ref().map(|_| rule(&operation.rule_id("capability")));
    let value = Literal::of("OperationModel")
        .set("doc", quoted(&operation.doc))
        .set("page", quoted(&page_url(&operation.name)))
        .set("path", format!("{:?}", operation.path))
        .set("history", slice(history))
        .set("request", table_name(&request))
        .set("response", table_name(&response))
        .set("response_rule", rule(&operation.rule_id("response")))
        .set("capability_rule", option(capability_rule))
        .set("echo", slice(operation.echo.iter().map(|name| quoted(name))))
        .set("paging", option(operation.paging.as_ref().map(paging)))
        .finish_whole();
    let name = &operation.name;
    let mut code = format!("pub static {}: OperationModel = {value};\n\n", constant(name));
    code += &object(spec, &request, &format!("The parameters of `{name}`."), &operation.request);
    if operation.response.is.is_none() {
        code += &object(spec, &response, &format!("The answer to `{name}`."), &operation.response);
    }
    code
}

fn paging(paging: &Paging) -> String {
    let rules = PAGING_CHECKS.iter().fold(Literal::of("PagingRules"), |rules, check| {
        rules.set(check, option(paging.rules.get(check).map(|id| rule(id))))
    });
    let cursors =
        paging.cursors.iter().map(|(it, next)| format!("({}, {})", quoted(it), quoted(next)));
    Literal::of("Paging")
        .set("items", quoted(&paging.items))
        .set("size", quoted(&paging.size))
        .set("zero_is_default", paging.zero_is_default)
        .set("cursors", slice(cursors))
        .set("billed_per", option(paging.billed_per.as_ref().map(|it| format!("limits::{it}"))))
        .set("sorted_by", format!("{:?}", paging.sorted_by))
        .set("prefix", format!("{:?}", paging.prefix.as_deref()))
        .set("delimiter", format!("{:?}", paging.delimiter.as_deref()))
        .set("rules", rules.finish_whole())
        .finish_whole()
}
