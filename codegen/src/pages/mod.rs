//! The reference pages under `docs/`.

mod catalog;
mod constraints;
mod markdown;
mod operations;
mod rules;
mod types;

use crate::Output;
use crate::spec::Spec;

const FOLDER: &str = "docs/reference";
const NOTICE: &str =
    "<!-- Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file. -->";

pub(crate) fn generate(spec: &Spec, output: &mut Output) {
    output.own_folder(FOLDER);
    let mut add = |name: &str, page: markdown::Page| {
        output.add(format!("{FOLDER}/{name}.md"), format!("{NOTICE}\n{}", page.finish()));
    };
    add("README", catalog::index(spec));
    add("errors", catalog::errors(spec));
    add("differences", catalog::differences(spec));
    add("rules", rules::page(spec));
    add("types", types::page(spec));
    for operation in spec.operations() {
        add(&operation.name, operations::page(spec, operation));
    }
}
