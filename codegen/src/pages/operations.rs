//! The page of one operation.

use super::markdown::{Page, code, rule_link, series, versions};
use super::{catalog, rules, types};
use crate::spec::Spec;
use crate::spec::syntax::{Kind, Operation, page_url};

pub(super) fn page(spec: &Spec, operation: &Operation) -> Page {
    let mut page = Page::new(&operation.name);
    let url = page_url(&operation.name);
    page.block(format_args!("{} [Backblaze's page]({url}).", operation.doc));
    page.table(["Call", "Versions", "Capability", "Billing class"], [summary(spec, operation)]);

    page.block("## Request");
    if operation.kind == Kind::Json {
        page.block("A field that can be null can also be left out.");
    }
    types::fields(&mut page, spec, &operation.request);

    page.block("## Response");
    if let Some(shared) = &operation.response.is {
        page.block(format_args!("One {}.", types::link(shared)));
    }
    types::fields(&mut page, spec, spec.response_of(operation));
    if let Some(paging) = &operation.paging {
        let steps = paging.cursors.iter().map(|(start, next)| format!("`{next}` as `{start}`"));
        page.block(format_args!("For the next page, send {}.", series(steps, "and")));
    }

    page.block(format_args!("## After a lost response\n\n{}", operation.repeat.described()));

    page.block("## Errors");
    catalog::error_table(&mut page, spec, spec.error_codes(operation));

    page.block("## Rules\n\nThe [rules that hold for every call](rules.md) apply too.");
    let own = spec.rules_of(operation);
    let rows = own.map(|(id, rule)| [rule_link(id), rules::level(rule), rules::statement(rule)]);
    page.table(["Rule", "Level", "Statement"], rows);

    if !operation.history.is_empty() {
        page.block("## Changes");
        let rows =
            operation.history.iter().map(|(date, change)| [date.to_string(), change.clone()]);
        page.table(["Date", "Change in B2"], rows);
    }
    page
}

fn summary(spec: &Spec, operation: &Operation) -> [String; 4] {
    let place = match (operation.kind, &operation.path) {
        (Kind::Upload, _) => "to an upload URL".to_owned(),
        (_, Some(path)) => code(path),
        (_, None) => code(format_args!("/b2api/vN/{}", operation.name)),
    };
    [
        format!("{} {place}", series(operation.method_names(), "or")),
        versions(&operation.versions.clone().unwrap_or_else(|| spec.versions())),
        operation.capability.as_ref().map_or("none".to_owned(), code),
        format!("{:?}", operation.class),
    ]
}
