//! Turns pieces of code into whole, formatted files.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::Context;

use super::words::comment;
use crate::Output;
use crate::spec::Spec;

const FOLDER: &str = "crates/b2-protocol/src/generated";
const HEADER: &str =
    "// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.";

/// Where generated code finds the names that it can use, besides the spec's own types.
const IMPORTS: &[(&str, &str)] = &[
    ("std::collections", "BTreeMap"),
    ("http", "Method"),
    ("serde", "Deserialize Serialize"),
    (
        "crate",
        "ApiVersion Date ErrorCode Level NextAction Operation Profile Rule TransactionClass limits rules",
    ),
    ("crate::message", "ApiRequest DownloadRequest JsonRequest JsonResponse Paged UploadRequest"),
    ("crate::message::sealed", "Sealed"),
    ("crate::rule", "Answer Evidence EvidenceKind Refusal"),
    ("crate::types::macros", "id_type name_type secret_type string_enum"),
    (
        "crate::model",
        "AsciiSet Bounds Check Condition Demand Difference Enum Example Field Grammar Header Invariant Kind Link Literal MapEntry Named Object OperationModel Paging PagingRules Procedure Sides Test Type",
    ),
];

pub(super) struct Modules {
    homes: BTreeMap<String, &'static str>,
    files: Vec<(String, String)>,
}

impl Modules {
    pub(super) fn new(spec: &Spec) -> Self {
        let types = spec.all(|file| &file.types).map(|(name, _)| name);
        let types = types
            .chain(spec.all(|file| &file.enums).map(|(name, _)| name))
            .chain(spec.all(|file| &file.objects).map(|(name, _)| name));
        let fixed = IMPORTS
            .iter()
            .flat_map(|(home, names)| names.split(' ').map(|name| (name.to_owned(), *home)));
        Self {
            homes: types.map(|name| (name.text.clone(), "crate::types")).chain(fixed).collect(),
            files: Vec::new(),
        }
    }

    /// Adds a module, with a `use` for each name that its code needs.
    pub(super) fn add(&mut self, path: &str, doc: &str, code: &str) {
        let mut by_home: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for (name, home) in
            free_names(code).into_iter().filter_map(|name| self.homes.get_key_value(&name))
        {
            by_home.entry(home).or_default().push(name);
        }
        let mut groups = [String::new(), String::new(), String::new()];
        for (home, names) in by_home {
            let group =
                usize::from(!home.starts_with("std")) + usize::from(home.starts_with("crate"));
            groups[group] += &format!("use {home}::{{{}}};\n", names.join(", "));
        }
        self.add_without_imports(path, doc, &format!("{}\n{code}", groups.join("\n")));
    }

    pub(super) fn add_without_imports(&mut self, path: &str, doc: &str, code: &str) {
        let text = format!("{HEADER}\n\n{}\n{code}", comment("//!", doc));
        self.files.push((format!("{FOLDER}/{path}.rs"), text));
    }

    /// Adds the module that gathers the items of several others.
    pub(super) fn add_gathering(
        &mut self,
        folder: &str,
        doc: &str,
        members: &[String],
        code: &str,
    ) {
        let declared: String = members.iter().map(|name| format!("mod {name};\n")).collect();
        let exported: String = members.iter().map(|name| format!("pub use {name}::*;\n")).collect();
        self.add(&format!("{folder}/mod"), doc, &format!("{declared}\n{exported}\n{code}"));
    }

    pub(super) fn write(self, output: &mut Output) -> anyhow::Result<()> {
        output.own_folder(FOLDER);
        for (path, text) in self.files {
            let text = rustfmt(&text).with_context(|| format!("cannot format {path}"))?;
            output.add(path, text);
        }
        Ok(())
    }
}

/// The identifiers that the code uses unqualified, and does not define.
fn free_names(code: &str) -> BTreeSet<String> {
    let (mut used, mut defined) = (BTreeSet::new(), BTreeSet::new());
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
            if ["struct", "enum", "mod"].contains(&previous) {
                defined.insert(word.to_owned());
            } else if before != ':'
                && (word.starts_with(char::is_uppercase) || matches!(after, ':' | '!'))
            {
                used.insert(word.to_owned());
            }
            (previous, before) = (word, after);
        }
    }
    // `rules` and `limits` are field names too, so only a path makes them modules.
    used.retain(|name| {
        !defined.contains(name)
            && (!["rules", "limits"].contains(&name.as_str())
                || code.contains(&format!("{name}::")))
    });
    used
}

/// A line such as `Days = "days",` declares a name, even one that a type has too.
fn is_variant(line: &str) -> bool {
    line.starts_with(char::is_uppercase)
        && line.ends_with(',')
        && !line.split('=').next().is_some_and(|name| name.contains([':', '(', '{']))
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
