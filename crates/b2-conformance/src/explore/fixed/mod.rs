//! The histories that a plain run has.
//!
//! `histories.txt` holds their actions, so that an id means the same calls in every release, however
//! the steering changes. Their checks come from the model.

mod choice;
mod notation;

use std::sync::{Arc, LazyLock, OnceLock};

use b2_protocol::ApiVersion;

pub use self::choice::choose_histories;
use super::model::History;
use super::script::{Draft, Script};
use crate::case::Case;
use crate::fixture::Library;

/// Above the labels in the file.
const FIRST_FREE_LABEL: usize = 1000;
const WITH_LOCKS: &str = "with Object Lock";
const WITH_KEPT_URLS: &str = "with kept upload URLs";

pub(crate) struct Fixed {
    pub(crate) id: &'static str,
    pub(crate) version: ApiVersion,
    about: &'static str,
    history: History,
    /// Made when it is first needed, as all together take longer to read than the other cases.
    case: OnceLock<Arc<Case>>,
}

pub(crate) static FIXED: LazyLock<Vec<Fixed>> = LazyLock::new(|| {
    let paragraphs = include_str!("histories.txt").split("\n\n");
    let histories = paragraphs.filter(|text| !text.starts_with('#') && !text.is_empty());
    histories.map(|text| read(text).unwrap_or_else(|| panic!("a mistake in:\n{text}"))).collect()
});

fn read(paragraph: &'static str) -> Option<Fixed> {
    let mut lines = paragraph.lines();
    let (id, head) = lines.next()?.split_once(": ")?;
    let number = id.strip_prefix("history.v")?.split('-').next()?.parse().ok()?;
    let read = |(line, label): (&'static str, _)| notation::read(line.trim_start(), label);
    let history = History {
        has_locks: head.contains(WITH_LOCKS),
        keeps_urls: head.contains(WITH_KEPT_URLS),
        actions: lines.zip(FIRST_FREE_LABEL..).map(read).collect::<Option<_>>()?,
    };
    let (version, about) = (ApiVersion::from_number(number)?, head.split("; ").next()?);
    Some(Fixed { id, version, about, history, case: OnceLock::new() })
}

impl Fixed {
    fn text(&self) -> String {
        let title = format!("A history of {}", self.about);
        let script =
            Script::in_full(Draft::of(&self.history, self.version), self.id, &title, self.version);
        Script::file("", &Vec::from_iter(script))
    }

    pub(crate) fn case(&self) -> &Arc<Case> {
        static SET_UPS: LazyLock<Library> =
            LazyLock::new(|| Library::built_in(None).expect("the set-ups have no mistakes"));
        // A report gives this as the place of a step, so it is the command that shows the steps.
        let place = format!("`b2-conformance history {}`", self.id);
        self.case.get_or_init(|| {
            SET_UPS.one_case(&place, self.text()).expect("the model makes no mistakes")
        })
    }
}

/// The built-in history with that id, as a fixture file.
#[doc(hidden)]
pub fn history_file(id: &str) -> Result<String, crate::Error> {
    let unknown =
        || crate::Error::input(crate::text::unknown("history", id, FIXED.iter().map(|it| it.id)));
    FIXED.iter().find(|fixed| fixed.id == id).map(Fixed::text).ok_or_else(unknown)
}
