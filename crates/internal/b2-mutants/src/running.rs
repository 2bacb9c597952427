//! Runs a suite or a search against a server.

use std::sync::Arc;
use std::time::Duration;

use b2_conformance::{Exploration, Options, Report, Search, Suite, Target};
use tokio::sync::Semaphore;

use crate::wrapper::{Design, Server};

/// Many cases only wait, so this is more than there are cores.
const SERVERS_AT_ONCE: usize = 24;

pub(crate) async fn run(
    design: &Design,
    suite: &Suite,
    options: &Options,
) -> Result<Report, String> {
    let server = Server::new(design);
    let report = suite.run(&server.target(), &patient(options)).await;
    unless_panicked(&server, report.map_err(|error| error.to_string())?)
}

pub(crate) async fn search(design: &Design, search: &Search) -> Result<Exploration, String> {
    let server = Server::new(design);
    let found = search_target(&server.target(), search, &patient(&Options::default())).await;
    unless_panicked(&server, found?)
}

pub(crate) async fn search_target(
    target: &Target,
    search: &Search,
    options: &Options,
) -> Result<Exploration, String> {
    let found = search.run(target, options).await.map_err(|error| error.to_string())?;
    match found.calls <= search.calls {
        true => Ok(found),
        false => Err(format!("the search made {} calls of {}", found.calls, search.calls)),
    }
}

/// On a busy machine a slow answer must not pass for a fault that was found.
fn patient(options: &Options) -> Options {
    let mut options = options.clone();
    options.timeout = Duration::from_mins(10);
    options
}

fn unless_panicked<T>(server: &Server, result: T) -> Result<T, String> {
    if server.has_panicked() { Err("its wrapper panicked".to_owned()) } else { Ok(result) }
}

/// Gives the results in order.
pub(crate) async fn side_by_side<T: Send + 'static>(
    trials: impl Iterator<Item = impl Future<Output = T> + Send + 'static>,
) -> Vec<T> {
    let turns = Arc::new(Semaphore::new(SERVERS_AT_ONCE));
    let start = |trial| {
        let turns = turns.clone();
        tokio::spawn(async move {
            let _turn = turns.acquire().await;
            trial.await
        })
    };
    let mut results = Vec::new();
    for task in Vec::from_iter(trials.map(start)) {
        results.push(task.await.expect("the runner does not panic"));
    }
    results
}
