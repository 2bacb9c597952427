//! Runs cases against a server: chooses them, schedules them, and has their results diagnosed.

mod alone;
mod bucket_limit;
mod cleaning;
mod controls;
mod cost;
mod estimate;
mod needs;
mod options;
mod quick;
mod schedule;
mod selection;
mod session;

pub use self::cleaning::{Cleaned, Cleaning};
pub use self::estimate::Estimate;
pub(crate) use self::estimate::estimate;
pub use self::options::{Options, Progress};
pub(crate) use self::selection::select;
pub(crate) use self::session::Session;
use crate::Error;
use crate::account::Target;
use crate::case::Selected;
use crate::diagnose::{doubt_of_encryption, fold};
use crate::fixture::Library;
use crate::report::Report;
use crate::verdict::Notes;

pub(crate) async fn run(
    library: &Library,
    target: &Target,
    options: &Options,
) -> Result<Report, Error> {
    let selected = select(library, Some(target), options)?;
    let mut session = Session::open(library, target, options).await?;

    let each_version = |(case, versions): Selected| {
        versions.into_iter().map(move |version| (case.clone(), version))
    };
    let queue = Vec::from_iter(selected.into_iter().flat_map(each_version));
    let total = queue.len();
    let mut cases = session.play(queue, &|done| options.progress.tell(done, total)).await;
    let gaps = session.explain_gaps(&mut cases).await;
    fold(&mut cases);
    session.doubts.extend(alone::join_disturbed(&mut session.schedule, &mut cases).await);
    session.doubts.extend(doubt_of_encryption(&cases));

    let notes = Notes {
        lacked: gaps.everywhere(),
        is_whole: options.filters.is_empty() && options.rules.is_empty() && !options.quick,
        ..options.known_failures.apply(&library.cases, options.profile, &mut cases)
    };
    Ok(session.close(cases, notes).await)
}
