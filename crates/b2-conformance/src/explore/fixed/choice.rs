//! How the fixed histories were chosen.
//!
//! Each version has a set of its own. A set covers the short histories by itself, as a server may
//! have only one version, and where it has a choice it takes what the sets before it lack.

use b2_protocol::{ApiVersion, Operation, limits};

use super::notation::spell;
use super::{WITH_KEPT_URLS, WITH_LOCKS};
use crate::explore::model::History;
use crate::explore::steering::{Abilities, Author};

const HISTORIES: usize = 39;
const EFFORT: usize = 8;
const DRAFTS: usize = 6;
const ABOUT: &str = "\
# The actions of the histories that a plain run has, as `b2-conformance choose-histories` chose them.
# A released history stays as it is. notation.rs says how to read them.
";

/// Chooses anew what `histories.txt` holds.
#[doc(hidden)]
pub fn choose_histories() -> String {
    let (mut author, mut file) = (Author::new(0, EFFORT), ABOUT.to_owned());
    for &version in ApiVersion::ALL.iter().rev() {
        let (operations, part_size) = (Operation::ALL.to_vec(), limits::MINIMUM_PART_BYTES);
        let abilities =
            Abilities { version, operations, has_locks: true, has_keys: true, part_size };
        // Together they take under a fifth of the calls of the version's other cases.
        let calls = if version == ApiVersion::V1 { 56 } else { 67 };
        author.start_afresh();
        for number in 1..=HISTORIES {
            let plan = author.write(&abilities, calls, DRAFTS);
            file += "\n";
            file +=
                &paragraph(&format!("history.{version}-{number:02}"), plan.about, &plan.history);
        }
    }
    file
}

pub(super) fn paragraph(id: &str, about: &str, history: &History) -> String {
    let remarks = [(history.has_locks, WITH_LOCKS), (history.keeps_urls, WITH_KEPT_URLS)];
    let remarks =
        String::from_iter(remarks.iter().filter(|it| it.0).map(|it| format!("; {}", it.1)));
    let referred = Vec::from_iter(history.actions.iter().flat_map(|it| it.kind.subjects().1));
    let lines = history
        .actions
        .iter()
        .map(|it| format!("  {}\n", spell(*it, referred.contains(&it.label))));
    format!("{id}: {about}{remarks}\n{}", String::from_iter(lines))
}

#[test]
fn every_action_reads_back_and_the_model_still_vouches_for_it() {
    use super::FIXED;

    let paragraphs =
        FIXED.iter().map(|it| format!("\n{}", paragraph(it.id, it.about, &it.history)));
    assert_eq!(ABOUT.to_owned() + &String::from_iter(paragraphs), include_str!("histories.txt"));
    assert_eq!(FIXED.len(), HISTORIES * ApiVersion::ALL.len());
    for fixed in FIXED.iter() {
        let defined = crate::explore::model::defined(&fixed.history, fixed.version);
        assert_eq!(defined, fixed.history, "{}", fixed.id);
    }
}
