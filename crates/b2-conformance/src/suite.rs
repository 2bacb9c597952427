//! The cases that there are, and the choice among them.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::{fmt, fs};

use b2_protocol::{ApiVersion, Rule};
use wildmatch::WildMatch;

use crate::fixture::{Library, SourceFile};
use crate::input::read_text;
use crate::text::unknown;
use crate::{Case, Error, Options, Report, Target};

/// Deeper than any real folder of cases; a link to a parent would go on for ever.
const DEEPEST_FOLDER: usize = 16;

/// A case, with the versions that it would run on.
type Selected = (Arc<Case>, Vec<ApiVersion>);

/// A set of cases.
#[derive(Clone)]
pub struct Suite {
    pub(crate) library: Library,
}

impl Suite {
    /// The cases that come with this crate.
    pub fn built_in() -> Self {
        Self::try_built_in()
            .unwrap_or_else(|error| panic!("the built-in fixtures have mistakes:\n{error}"))
    }

    /// For those who edit the built-in cases. In a release this cannot fail.
    #[doc(hidden)]
    pub fn try_built_in() -> Result<Self, Error> {
        static BUILT_IN: LazyLock<Result<Suite, Error>> = LazyLock::new(|| {
            let shared = Suite::empty();
            let mut suite = shared.clone();
            suite.library.add(&embedded(|path| path.starts_with("cases/")))?;
            // The set-ups in the files of cases are not promised to users.
            suite.library.keep_setups_of(&shared.library);
            Ok(suite)
        });
        BUILT_IN.clone()
    }

    /// The built-in set-ups with no cases, to [add](Self::add) your own to.
    pub fn empty() -> Self {
        let mut library = Library::default();
        if let Err(error) = library.add(&embedded(|path| path == "setups.yaml")) {
            panic!("the built-in set-ups have mistakes:\n{error}");
        }
        Self { library }
    }

    /// The most ordinary call of each operation.
    pub(crate) fn controls() -> Vec<Arc<Case>> {
        let mut library = Self::empty().library;
        if let Err(error) = library.add(&embedded(|path| path == "controls.yaml")) {
            panic!("the built-in controls have mistakes:\n{error}");
        }
        library.cases
    }

    /// Adds the cases of a YAML file, or of all those in a folder and below it.
    ///
    /// # Errors
    ///
    /// Names every mistake by file and line. The suite is then unchanged.
    pub fn add(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let paths = if path.is_dir() { yaml_files(path, 0)? } else { vec![path.to_owned()] };
        if paths.is_empty() {
            return Err(Error::input(format!("{}: there is no .yaml file here", path.display())));
        }
        let read = |path: &PathBuf| {
            Ok(SourceFile { path: path.display().to_string().into(), text: read_text(path)? })
        };
        let mut library = self.library.clone();
        library.add(&paths.iter().map(read).collect::<Result<Vec<_>, Error>>()?)?;
        self.library = library;
        Ok(())
    }

    /// Every case, in the order of its file and line.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.library.cases.iter().map(Arc::as_ref)
    }

    /// The names of the optional features that cases can need, with what each means.
    pub fn features(&self) -> impl Iterator<Item = (&str, &str)> {
        self.library.features.iter().map(|(name, about)| (name.as_str(), about.as_str()))
    }

    /// The cases that `options` select, each with the versions that it would run on.
    ///
    /// # Errors
    ///
    /// If a filter or a rule matches nothing, or nothing is left.
    pub fn select(&self, options: &Options) -> Result<Vec<Selected>, Error> {
        let filters: Vec<_> = options.filters.iter().map(|glob| CaseGlob::new(glob)).collect();
        for (text, glob) in options.filters.iter().zip(&filters) {
            if !self.cases().any(|case| glob.matches(case.id())) {
                return Err(Error::input(unknown("case", text, self.cases().map(Case::id))));
            }
        }
        let mut rules = Vec::new();
        for glob in &options.rules {
            rules.extend(matching("rule", glob, Rule::all().iter().map(|rule| rule.id()))?);
        }
        let tested = options.tested_versions();
        let mut selected = Vec::new();
        for case in &self.library.cases {
            if !filters.is_empty() && !filters.iter().any(|glob| glob.matches(case.id())) {
                continue;
            }
            let wanted = |&version: &ApiVersion| match rules[..] {
                [] => case.applies_to(version, options.profile),
                _ => case
                    .tests(version, options.profile)
                    .iter()
                    .any(|rule| rules.contains(&rule.id())),
            };
            let versions: Vec<_> = tested.iter().copied().filter(wanted).collect();
            if !versions.is_empty() {
                selected.push((case.clone(), versions));
            }
        }
        if selected.is_empty() {
            return Err(Error::input(
                "no case fits the chosen filters, rules, versions and profile",
            ));
        }
        Ok(selected)
    }

    /// Runs the selected cases against `target`, and removes what they made.
    ///
    /// # Errors
    ///
    /// If the options are wrong, or the server cannot be reached, or rejects the key. Whatever
    /// else the server does is in the report.
    pub async fn run(&self, target: &Target, options: &Options) -> Result<Report, Error> {
        crate::run::run(self, target, options).await
    }
}

impl fmt::Debug for Suite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Suite").field("cases", &self.library.cases.len()).finish()
    }
}

/// Matches the id of a case, or that of the template that it comes from.
#[derive(Clone, Debug)]
pub(crate) struct CaseGlob(WildMatch);

impl CaseGlob {
    pub(crate) fn new(glob: &str) -> Self {
        Self(WildMatch::new(glob))
    }

    pub(crate) fn matches(&self, id: &str) -> bool {
        self.0.matches(id)
            || id.split_once('/').is_some_and(|(template, _)| self.0.matches(template))
    }
}

/// The `names` that `glob` matches. To match none is a mistake.
pub(crate) fn matching<'a>(
    what: &str,
    glob: &str,
    names: impl Iterator<Item = &'a str> + Clone,
) -> Result<Vec<&'a str>, Error> {
    let pattern = WildMatch::new(glob);
    let found: Vec<_> = names.clone().filter(|name| pattern.matches(name)).collect();
    if found.is_empty() { Err(Error::input(unknown(what, glob, names))) } else { Ok(found) }
}

fn embedded(wanted: impl Fn(&str) -> bool) -> Vec<SourceFile> {
    let source = |file: &b2_fixtures::File| SourceFile {
        path: format!("fixtures/{}", file.path).into(),
        text: file.text.to_owned(),
    };
    b2_fixtures::FILES.iter().filter(|file| wanted(file.path)).map(source).collect()
}

fn yaml_files(folder: &Path, depth: usize) -> Result<Vec<PathBuf>, Error> {
    let fail = |why: &dyn fmt::Display| Error::input(format!("{}: {why}", folder.display()));
    if depth > DEEPEST_FOLDER {
        return Err(fail(&"folders are nested too deeply; is there a link to a parent?"));
    }
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| fail(&error))? {
        let entry = entry.map_err(|error| fail(&error))?;
        let path = entry.path();
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        } else if path.is_dir() {
            paths.extend(yaml_files(&path, depth + 1)?);
        } else if extension == "yaml" || extension == "yml" {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}
