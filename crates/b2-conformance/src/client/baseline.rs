//! What the command does when nothing goes wrong, as far as that is the same every time.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use b2_protocol::Operation::{GetUploadPartUrl, GetUploadUrl, UploadFile, UploadPart};
use b2_protocol::{ApiVersion, Operation};

use super::take::{Call, Take};
use crate::text::{counted, excerpt};

/// Quiet takes, of which there is at least one.
#[derive(Clone)]
pub(super) struct Baseline(pub(super) Vec<Arc<Take>>);

impl Baseline {
    pub(super) fn first(&self) -> &Take {
        &self.0[0]
    }

    /// That of its last call, since a client may log in on one version and work on another.
    pub(super) fn version(&self) -> ApiVersion {
        self.first().calls().rev().find_map(|call| call.version).unwrap_or(ApiVersion::LATEST)
    }

    /// The most calls of a kind that one take has.
    pub(super) fn most(&self, counts: impl Fn(&Call) -> bool) -> usize {
        self.0.iter().map(|take| take.calls().filter(|it| counts(it)).count()).max().unwrap_or(0)
    }

    /// For each operation, the most calls of one take that cannot be told from each other.
    pub(super) fn alike(&self) -> HashMap<Operation, usize> {
        let mut most = HashMap::new();
        for take in &self.0 {
            let mut counts = HashMap::<_, usize>::new();
            for call in take.calls() {
                let count = counts.entry(call.identity).or_default();
                *count += 1;
                let most = most.entry(call.operation).or_default();
                *most = usize::max(*most, *count);
            }
        }
        // While no URL is to be had, each upload asks for one.
        for (asking, upload) in [(GetUploadUrl, UploadFile), (GetUploadPartUrl, UploadPart)] {
            let uploads = self.most(|call| call.operation == upload);
            most.entry(asking).and_modify(|most| *most = uploads.max(*most));
        }
        most
    }

    /// What all takes agree on.
    fn steady<T: PartialEq>(&self, of: impl Fn(&Take) -> T) -> Option<T> {
        Some(of(self.first())).filter(|first| self.0[1..].iter().all(|take| of(take) == *first))
    }

    fn differs<T: PartialEq>(&self, take: &Take, of: impl Fn(&Take) -> T) -> bool {
        self.steady(&of).is_some_and(|steady| steady != of(take))
    }

    pub(super) fn has_steady_names(&self) -> bool {
        self.0.iter().all(|take| take.files.keys().eq(self.first().files.keys()))
    }

    /// Whether a later take has left out a kind of call, as a command does that finds its work done.
    pub(super) fn keeps_state(&self) -> bool {
        let kinds = |take: &Take| BTreeSet::from_iter(take.work().into_keys().map(Operation::name));
        self.steady(kinds).is_none()
    }

    /// How the files that a take has left are not as they should be. `spare` may be there too.
    pub(super) fn wrong_files(&self, take: &Take, spare: Option<&str>) -> Option<String> {
        self.has_steady_names().then_some(())?;
        let (due, mut wrong) = (&self.first().files, Vec::new());
        for name in due.keys() {
            if !take.files.contains_key(name) {
                wrong.push((name, "is missing"));
            } else if self.differs(take, |it| it.files.get(name).copied()) {
                wrong.push((name, "has other content"));
            }
        }
        let is_extra = |it: &&String| !due.contains_key(*it) && Some(in_its_bucket(it)) != spare;
        wrong.extend(take.files.keys().filter(is_extra).map(|name| (name, "should not be there")));
        let (name, what) = wrong.first()?;
        let more = Some(wrong.len() - 1).filter(|count| *count > 0);
        let more = more.map(|count| format!(", and {} wrong", counted(count, "more file")));
        Some(format!("{:?} {what}{}", excerpt(in_its_bucket(name)), more.unwrap_or_default()))
    }

    /// How many of how many files it has downloaded, if it has left some out.
    pub(super) fn missed_files(&self, take: &Take) -> Option<String> {
        let (fetched, due) = (take.files_fetched(), self.steady(Take::files_fetched)?);
        (fetched < due).then(|| {
            format!(
                "it downloaded {fetched} of the {} that it does with no trouble",
                counted(due, "file")
            )
        })
    }

    /// Whether it has ended as a quiet take does, after the same work.
    pub(super) fn is_like(&self, take: &Take) -> bool {
        self.is_like_but_for(take, None)
    }

    pub(super) fn is_like_but_for(&self, take: &Take, spared: Option<Operation>) -> bool {
        let work = |take: &Take| {
            let mut work = take.work();
            spared.and_then(|operation| work.remove(&operation));
            (work, take.files_fetched())
        };
        take.succeeded() && self.wrong_files(take, None).is_none() && !self.differs(take, work)
    }

    pub(super) fn prints_otherwise(&self, take: &Take) -> bool {
        self.differs(take, |it| it.output.digest())
            || self.differs(take, |it| it.output.lines)
            || self.differs(take, |it| it.output.error_lines)
    }

    pub(super) fn prints_less(&self, take: &Take) -> bool {
        self.steady(|it| it.output.lines).is_some_and(|lines| take.output.lines < lines)
    }
}

fn in_its_bucket(path: &str) -> &str {
    path.split_once('/').map_or(path, |(_, name)| name)
}
