//! The library's front door: the cases that there are, and all that can be done with them.

mod coverage;
mod explain;
mod search;

use std::borrow::Cow;
use std::fmt;
use std::path::Path;
use std::sync::{Arc, LazyLock};

pub use self::coverage::{Coverage, Gap};
pub use self::search::{Exploration, Search};
use crate::case::Selected;
use crate::explore::{FIXED, Fixed};
use crate::fixture::{Library, on_disk};
use crate::glob::CaseGlob;
use crate::{Case, Error, Estimate, Options, Report, Target, run};

/// A set of cases.
#[derive(Clone)]
pub struct Suite {
    library: Library,
    /// Whether it has the fixed histories, which are not in `library`.
    has_histories: bool,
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
        static BUILT_IN: LazyLock<Result<Library, Error>> =
            LazyLock::new(|| Library::built_in(Some("cases/")));
        BUILT_IN.clone().map(|library| Self { library, has_histories: true })
    }

    /// The built-in set-ups with no cases, to [add](Self::add) your own to.
    pub fn empty() -> Self {
        let library = Library::built_in(None).expect("the built-in set-ups have no mistakes");
        Self { library, has_histories: false }
    }

    /// Adds the cases of a YAML file, or of all those in a folder and below it.
    ///
    /// # Errors
    ///
    /// Names every mistake by file and line. The suite is then unchanged.
    pub fn add(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let mut library = self.library.clone();
        library.add(&on_disk(path.as_ref())?)?;
        self.library = library;
        Ok(())
    }

    /// Every case, in the order of its file and line, and then the built-in histories.
    pub fn cases(&self) -> impl Iterator<Item = &Case> {
        self.library.cases.iter().chain(self.histories().map(|it| it.case())).map(Arc::as_ref)
    }

    /// The names of the optional features that cases can need, with what each means.
    pub fn features(&self) -> impl Iterator<Item = (&str, &str)> {
        self.library.features.iter().map(|(name, about)| (name.as_str(), about.as_str()))
    }

    /// The cases that `options` select, each with the versions that it would run on.
    ///
    /// A [quick](Options::quick) run may choose others if it is given a token or a bucket.
    ///
    /// # Errors
    ///
    /// If a filter or a rule matches nothing, or nothing is left.
    pub fn select(&self, options: &Options) -> Result<Vec<Selected>, Error> {
        run::select(&self.library_for(options), None, options)
    }

    /// What [`run`](Self::run) would cost. It sends nothing, so `target` needs no key.
    ///
    /// # Errors
    ///
    /// If the options are wrong.
    pub fn estimate(&self, target: &Target, options: &Options) -> Result<Estimate, Error> {
        run::estimate(&self.library_for(options), target, options)
    }

    /// Runs the selected cases against `target`, and removes what they made.
    ///
    /// # Errors
    ///
    /// If the options are wrong, or the server cannot be reached, or rejects the key. Whatever
    /// else the server does is in the report.
    pub async fn run(&self, target: &Target, options: &Options) -> Result<Report, Error> {
        run::run(&self.library_for(options), target, options).await
    }

    /// Compares the cases with the rules of the spec.
    pub fn coverage(&self) -> Coverage {
        Coverage::of(&self.library.cases)
    }

    /// Describes the rules whose id matches `glob`, with their evidence and their cases.
    ///
    /// # Errors
    ///
    /// If no rule matches.
    pub fn explain(&self, glob: &str) -> Result<String, Error> {
        explain::explain(&self.library.cases, glob)
    }

    /// A case of the user's own takes the place of a history with its id.
    fn histories(&self) -> impl Iterator<Item = &'static Fixed> {
        FIXED.iter().filter(|history| self.has_histories && !self.library.has(history.id))
    }

    /// With the histories that the options may select or name. The others are not worth making.
    fn library_for(&self, options: &Options) -> Cow<'_, Library> {
        let filters = Vec::from_iter(options.filters.iter().map(|glob| CaseGlob::new(glob)));
        let is_wanted = |history: &&Fixed| {
            let is_selected = match &filters[..] {
                [] => {
                    !options.goes_by_rules() && options.tested_versions().contains(&history.version)
                }
                filters => filters.iter().any(|glob| glob.matches(history.id)),
            };
            is_selected || options.known_failures.name(history.id)
        };
        let mut library = Cow::Borrowed(&self.library);
        for history in self.histories().filter(is_wanted) {
            library.to_mut().cases.push(history.case().clone());
        }
        library
    }
}

impl fmt::Debug for Suite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cases = self.library.cases.len() + self.histories().count();
        f.debug_struct("Suite").field("cases", &cases).finish()
    }
}
