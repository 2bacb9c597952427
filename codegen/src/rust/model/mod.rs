//! The spec as static tables, which the validator, the codecs and the schema export interpret.

mod checks;
mod examples;
mod operation;
mod shapes;

use super::source::Modules;
use super::words::{Literal, doc, quoted, rule, slice, variant};
use crate::spec::syntax::{CodedCheck, Difference};
use crate::spec::{Name, Spec};

pub(super) fn generate(spec: &Spec, modules: &mut Modules) {
    let mut members = Vec::new();
    for file in &spec.files {
        let mut code: String = file.operation.iter().map(|it| operation::table(spec, it)).collect();
        code.extend(file.types.iter().map(|(name, ty)| shapes::named(spec, name, ty)));
        code.extend(file.enums.iter().map(|(name, values)| shapes::enumeration(name, values)));
        let objects = file.objects.iter().filter(|(_, object)| !object.generic);
        code.extend(objects.map(|(name, object)| shapes::object(spec, name, &object.doc, object)));
        code.extend((!file.examples.is_empty()).then(|| examples::table(&file.examples)));
        if !code.is_empty() {
            modules.add(
                &format!("model/{}", file.module()),
                &format!("The tables of `{}`.", file.path),
                &code,
            );
            members.push(file.module());
        }
    }
    let code = [
        coded_checks("Grammar", "A form of text.", spec.all(|file| &file.grammars).collect()),
        coded_checks(
            "Procedure",
            "A check of a list, a map or an object.",
            spec.all(|file| &file.procedures).collect(),
        ),
        format!(
            "pub static DIFFERENCES: &[Difference] = {};\n",
            slice(spec.files.iter().flat_map(|file| &file.differences).map(difference))
        ),
    ];
    modules.add_gathering("model", "The spec as static tables.", &members, &code.concat());
}

fn coded_checks(name: &str, about: &str, checks: Vec<&(Name, CodedCheck)>) -> String {
    let variants: String = checks.iter().map(|(name, _)| format!("{},\n", variant(name))).collect();
    let arms = |value: &dyn Fn(&CodedCheck) -> String| -> String {
        checks
            .iter()
            .map(|(name, check)| format!("Self::{} => {},\n", variant(name), value(check)))
            .collect()
    };
    let mut methods = format!(
        "pub fn doc(self) -> &'static str {{ match self {{\n{}}} }}\n\n",
        arms(&|check| quoted(&check.doc))
    );
    if checks.iter().any(|(_, check)| check.pattern.is_some()) {
        let patterns = arms(&|check| format!("{:?}", check.pattern));
        methods += &format!(
            "/// A regular expression that says exactly the same, if there is one.\npub fn pattern(self) -> Option<&'static str> {{ match self {{\n{patterns}}} }}\n"
        );
    }
    format!(
        "{}#[derive(Clone, Copy, Debug, PartialEq, Eq)]\npub enum {name} {{\n{variants}}}\n\nimpl {name} {{ {methods} }}\n\n",
        doc(about)
    )
}

fn difference(difference: &Difference) -> String {
    Literal::of("Difference")
        .set("documented", quoted(&difference.documented))
        .set("actual", quoted(&difference.actual))
        .set("rule", rule(&difference.rule))
        .finish_whole()
}
