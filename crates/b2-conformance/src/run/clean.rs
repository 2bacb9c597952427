//! Finds what runs have left in an account by its name, and removes it.

use std::sync::LazyLock;

use b2_protocol::Operation;
use regex_lite::Regex;

use super::Run;
use super::remove::{Kind, Named, Remnant};
use crate::listing::entries;
use crate::wire::Purpose;
use crate::{Error, Options, Suite, Target};

/// The prefix of a run, then the number of a case.
static UNIQUE: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(conform-[0-9a-f]{10})-\d{5}").expect("the expression is valid"));

pub(super) fn run_prefix(random: u64) -> String {
    format!("conform-{:010x}", random >> 24)
}

/// Whether that run, or else any, gave something this name.
pub(super) fn is_ours(name: &str, run: Option<&str>) -> bool {
    UNIQUE
        .captures(&name.to_lowercase())
        .is_some_and(|found| run.is_none_or(|run| run == &found[1]))
}

/// The removal of the buckets and keys that earlier runs left behind.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Cleaning {
    /// Only what the run with this [prefix](crate::Report::prefix) left. Without it, a run that is
    /// still going loses its buckets too.
    pub prefix: Option<String>,
    /// Finds, and removes nothing.
    pub dry_run: bool,
}

/// What a [`Cleaning`] did.
#[derive(Debug)]
#[non_exhaustive]
pub struct Cleaned {
    /// What it removed or, in a dry run, would remove.
    pub removed: Vec<String>,
    /// What it could not remove or look for, with the reason.
    pub failures: Vec<String>,
}

#[derive(Default)]
pub(super) struct Swept {
    removed: Vec<String>,
    pub(super) left: Vec<Remnant>,
    unlisted: Vec<String>,
}

impl Cleaning {
    /// Cleans the account. Of `options`, the versions, the timeout and what the server lacks count.
    ///
    /// # Errors
    ///
    /// If the prefix is not that of a run, or the server cannot be reached, or rejects the key.
    pub async fn run(&self, target: &Target, options: &Options) -> Result<Cleaned, Error> {
        let prefix = self.prefix.as_deref();
        if let Some(prefix) =
            prefix.filter(|prefix| !is_ours(&format!("{prefix}-00000"), Some(prefix)))
        {
            return Err(Error::input(format!(
                "`{prefix}` is not the prefix of a run, such as {}",
                run_prefix(0)
            )));
        }
        let run = Run::open(&Suite::empty(), target, options).await?;
        let swept = run.sweep(&|name| is_ours(name, prefix), &[], !self.dry_run).await;
        let failures = swept.left.iter().map(Remnant::to_string).chain(swept.unlisted);
        Ok(Cleaned {
            removed: swept.removed.iter().map(|line| run.safe(line)).collect(),
            failures: failures.map(|line| run.safe(&line)).collect(),
        })
    }
}

impl Run {
    /// Goes through the buckets and keys with a `wanted` name, but for those `known` to stay.
    pub(super) async fn sweep(
        &self,
        wanted: &(dyn Fn(&str) -> bool + Sync),
        known: &[Remnant],
        remove: bool,
    ) -> Swept {
        let mut swept = Swept::default();
        let Some(mut account) = self.account(Purpose::CleanUp) else {
            swept.unlisted.push("b2_authorize_account gave no token".to_owned());
            return swept;
        };
        for (kind, listing) in
            [(Kind::Bucket, Operation::ListBuckets), (Kind::Key, Operation::ListKeys)]
        {
            let listed = match kind {
                _ if !self.has(listing) => continue,
                Kind::Key => account.keys().await,
                _ => account.buckets().await.map(|listing| {
                    let buckets = entries(&listing, "buckets").iter();
                    buckets
                        .filter_map(|bucket| Named::read(bucket, "bucketId", "bucketName"))
                        .collect()
                }),
            };
            let mut things = listed.unwrap_or_else(|refused| {
                swept.unlisted.push(refused.why);
                Vec::new()
            });
            things.retain(|thing| {
                wanted(&thing.name) && known.iter().all(|other| other.thing.id != thing.id)
            });
            for thing in things {
                let label = format!("{kind} {}", thing.name);
                let result = match kind {
                    _ if !remove => Ok(()),
                    Kind::Key => account.remove_key(thing).await,
                    _ => account.remove_bucket(thing).await,
                };
                match result {
                    Ok(()) => swept.removed.push(label),
                    Err(remnant) => swept.left.push(remnant),
                }
            }
        }
        swept
    }
}
