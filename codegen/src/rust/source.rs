//! Turns pieces of code into whole, formatted files.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::Context;

use super::words::comment;
use crate::output::{CODE, Output};
use crate::spec::Spec;
use crate::spec::syntax::File;

const HEADER: &str =
    "// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.";

/// Where generated code finds the names that it can use, besides the spec's own types.
const IMPORTS: &[(&str, &str)] = &[
    ("std::collections", "BTreeMap"),
    ("http", "Method"),
    ("serde", "Deserialize Serialize"),
    (
        "crate",
        "ApiVersion Date Dispute EncodeError ErrorCode Evidence EvidenceKind NextAction Operation Profile Rule TransactionClass Wording limits rules",
    ),
    ("crate::checks::name", "name_type"),
    ("crate::message", "ApiRequest DownloadRequest JsonRequest JsonResponse Paged UploadRequest"),
    ("crate::message::sealed", "Sealed"),
    ("crate::operation::facts", "Facts Kind Repeat"),
    ("crate::rule", "Answer"),
    ("crate::setters", "chained"),
    ("crate::text", "id_type secret_type string_enum"),
    ("crate::model::example", "Example Link"),
    (
        "crate::model",
        "AsciiSet Bounds Check Condition Demand Enum Field Grammar Header Invariant Literal MapEntry Named Object OperationModel Paging PagingRules Procedure Sides Test Type",
    ),
];

struct Module {
    path: String,
    doc: String,
    code: String,
}

pub(super) struct Modules {
    homes: BTreeMap<String, String>,
    modules: Vec<Module>,
}

impl Modules {
    pub(super) fn new(spec: &Spec) -> Self {
        let types = spec.all(|file| &file.types).map(|(name, _)| (&**name, "crate::types"));
        let homes = types
            .chain(spec.all(|file| &file.objects).map(|(name, _)| (&**name, "crate::types")))
            .chain(spec.all(|file| &file.enums).map(|(name, _)| (&**name, "crate::enums")))
            .chain(IMPORTS.iter().flat_map(|(home, all)| all.split(' ').map(|name| (name, *home))));
        let homes = homes.map(|(name, home)| (name.to_owned(), home.to_owned())).collect();
        Self { homes, modules: Vec::new() }
    }

    pub(super) fn add(&mut self, path: &str, doc: &str, code: &str) {
        self.modules.push(Module { path: path.into(), doc: doc.into(), code: code.into() });
    }

    /// Adds what a spec file gives to a folder, if it gives anything.
    pub(super) fn add_member(&mut self, folder: &str, what: &str, file: &File, code: &str) {
        if !code.is_empty() {
            let doc = format!("The {what} of `{}`.", file.path);
            self.add(&format!("{folder}/{}", file.module()), &doc, code);
        }
    }

    /// Adds the module that gathers the public items of a folder.
    pub(super) fn add_gathering(&mut self, folder: &str, doc: &str, code: &str) {
        let (mut declared, mut exported) = (String::new(), String::new());
        for Module { path, code, .. } in &self.modules {
            let Some((_, name)) = member(path).filter(|(it, _)| *it == folder) else { continue };
            declared += &format!("mod {name};\n");
            if code.lines().any(|line| line.trim_start().starts_with("pub ")) {
                exported += &format!("pub use {name}::*;\n");
            }
        }
        self.add(&format!("{folder}/mod"), doc, &format!("{declared}\n{exported}\n{code}"));
    }

    pub(super) fn write(self, output: &mut Output) -> anyhow::Result<()> {
        let mut siblings = BTreeMap::new();
        for Module { path, code, .. } in &self.modules {
            let Some((folder, file)) = member(path) else { continue };
            let home = format!("super::{file}");
            siblings.extend(names(code).1.into_iter().map(|name| ((folder, name), home.clone())));
        }
        for Module { path, doc, code } in &self.modules {
            let folder = member(path).unwrap_or_default().0;
            let imports = imports(code, |name| {
                siblings.get(&(folder, name.to_owned())).or_else(|| self.homes.get(name))
            });
            let text = format!("{HEADER}\n\n{}\n{imports}\n{code}", comment("//!", doc));
            let text = rustfmt(&text).with_context(|| format!("cannot format {path}"))?;
            output.add(format!("{CODE}/{path}.rs"), text);
        }
        Ok(())
    }
}

/// The folder and the name of a module that has siblings there.
fn member(path: &str) -> Option<(&str, &str)> {
    path.split_once('/').filter(|(_, name)| *name != "mod")
}

/// A `use` for each name that the code needs.
fn imports<'a>(code: &str, home_of: impl Fn(&str) -> Option<&'a String>) -> String {
    let (used, defined) = names(code);
    let mut by_home: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for name in used.difference(&defined) {
        home_of(name).into_iter().for_each(|home| by_home.entry(home).or_default().push(name));
    }
    let mut groups = [String::new(), String::new(), String::new()];
    for (home, names) in by_home {
        let is_ours = home.starts_with("crate") || home.starts_with("super");
        let group = usize::from(!home.starts_with("std")) + usize::from(is_ours);
        groups[group] += &format!("use {home}::{{{}}};\n", names.join(", "));
    }
    groups.join("\n")
}

/// The identifiers that the code uses unqualified, and those that it defines.
fn names(code: &str) -> (BTreeSet<String>, BTreeSet<String>) {
    let (mut used, mut defined) = (BTreeSet::new(), BTreeSet::new());
    // The names in a macro are for its caller to resolve.
    let code = code.split("macro_rules!").next().unwrap_or_default();
    for line in
        code.lines().map(str::trim).filter(|line| !line.starts_with("//") && !is_variant(line))
    {
        let line = line.replace("\\\\", "").replace("\\\"", "");
        let outside_strings = line.split('"').step_by(2).collect::<Vec<_>>().join(" ");
        let mut previous = "";
        let mut before = ' ';
        for piece in outside_strings.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_') {
            let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric() && c != '_');
            let after = piece[word.len()..].chars().next().unwrap_or(' ');
            if ["struct", "enum", "mod", "type", "const", "static"].contains(&previous) {
                defined.insert(word.to_owned());
            } else if before != ':'
                && (word.starts_with(char::is_uppercase) || matches!(after, ':' | '!'))
            {
                used.insert(word.to_owned());
            }
            // A lifetime is no keyword.
            (previous, before) = (if before == '\'' { "" } else { word }, after);
        }
    }
    // `rules` and `limits` are field names too, so only a path makes them modules.
    used.retain(|name| {
        !["rules", "limits"].contains(&&**name) || code.contains(&format!("{name}::"))
    });
    (used, defined)
}

/// A line such as `Days = "days",` declares a name, even one that a type has too.
fn is_variant(line: &str) -> bool {
    line.starts_with(char::is_uppercase)
        && line.ends_with(',')
        && !line.split('=').next().is_some_and(|name| name.contains([':', '(', '{', '_']))
}

fn rustfmt(code: &str) -> anyhow::Result<String> {
    let mut child = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("cannot start rustfmt; `rustup component add rustfmt` installs it")?;
    child.stdin.take().context("rustfmt has no input")?.write_all(code.as_bytes())?;
    let result = child.wait_with_output()?;
    anyhow::ensure!(result.status.success(), "rustfmt refused the code");
    Ok(String::from_utf8(result.stdout)?)
}
