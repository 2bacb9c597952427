//! The generated part of `b2-protocol`.

mod catalog;
mod model;
mod operations;
mod rules;
mod source;
mod structs;
mod type_list;
mod types;
mod words;

use crate::Output;
use crate::spec::Spec;
use source::Modules;

pub(crate) fn generate(spec: &Spec, output: &mut Output) -> anyhow::Result<()> {
    let mut modules = Modules::new(spec);
    catalog::generate(spec, &mut modules);
    types::generate(spec, &mut modules);
    type_list::generate(spec, &mut modules);
    operations::generate(spec, &mut modules);
    rules::generate(spec, &mut modules);
    model::generate(spec, &mut modules);
    modules.add(
        "mod",
        "Everything that comes from the spec.",
        "pub(crate) mod error_code;
        pub mod limits;
        #[allow(missing_docs)]
        pub(crate) mod model;
        pub(crate) mod operation;
        pub mod operations;
        pub mod rules;
        #[cfg(any(feature = \"proptest\", feature = \"schemars\"))]
        pub(crate) mod type_list;
        pub(crate) mod types;
        pub(crate) mod version;",
    );
    modules.write(output)
}
