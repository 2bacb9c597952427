//! From text to syntax.

use std::collections::BTreeMap;

use super::place::Mistakes;
use super::syntax::{File, is_limit_name};

/// The text of each spec file, by its path from the workspace's root.
pub type SpecFiles = BTreeMap<String, String>;

const LIMITS: &str = "spec/limits.yaml";

pub(super) fn all(files: &SpecFiles, mistakes: &mut Mistakes) -> Vec<File> {
    let Some(limits) = one(LIMITS, files.get(LIMITS).map_or("", String::as_str), mistakes) else {
        return Vec::new();
    };
    let parse = |(path, text): (&String, &String)| {
        let text = with_limits(path, text, &limits, mistakes);
        one(path, &text, mistakes)
    };
    files.iter().filter_map(parse).collect()
}

fn one(path: &str, text: &str, mistakes: &mut Mistakes) -> Option<File> {
    // YAML 1.2, in which the `on` and `off` of a legal hold are text.
    let options = serde_saphyr::options! { strict_booleans: true };
    match serde_saphyr::from_str_with_options::<File>(text, options) {
        Ok(file) => Some(File { path: path.to_owned(), ..file }),
        Err(error) => {
            mistakes.add(
                path,
                error.location().map_or(1, |place| place.line()),
                error.without_snippet().render_with_formatter(&serde_saphyr::UserMessageFormatter),
            );
            None
        }
    }
}

/// Puts the value of each limit and text in place of `{ITS_NAME}`. Lines keep their numbers.
fn with_limits(path: &str, text: &str, limits: &File, mistakes: &mut Mistakes) -> String {
    let mut result = String::new();
    for (line, number) in text.split_inclusive('\n').zip(1..) {
        let mut line = line.to_owned();
        let names =
            line.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0.to_owned()));
        for name in names.filter(|name| is_limit_name(name)).collect::<Vec<_>>() {
            let limit = limits.limits.get(&name).map(|limit| limit.value.to_string());
            match limit.or_else(|| Some(limits.texts.get(&name)?.value.clone())) {
                Some(value) => line = line.replace(&format!("{{{name}}}"), &value),
                None if line.trim_start().starts_with('#') => {}
                None => mistakes.add(path, number, format_args!("unknown limit `{name}`")),
            }
        }
        result += &line;
    }
    result
}
