//! Tries the servers whose faults take a history: on the histories of a plain run, and on `explore`.

use std::sync::Arc;

use b2_conformance::{Options, Outcome, Search, Suite};
use b2_protocol::ApiVersion;

use crate::broken::Broken;
use crate::running::{run, side_by_side};
use crate::searching::{Catches, must_find};

/// In percent. No fixed set can meet every history.
const LEAST_SHARE: usize = 90;
/// Fewer servers than this say little about a share.
const FEWEST_SERVERS: usize = 10;
const HISTORIES_AT_ONCE: usize = 4;

/// Says whether the histories of a plain run fail enough of them.
pub(crate) async fn try_fixed(suite: &Suite, servers: Vec<Arc<Broken>>) -> bool {
    let mut all = Options::default();
    all.filters = vec!["history.*".to_owned()];
    // A folder of cases that stands in for the built-in ones has none.
    let (Ok(histories), false) = (suite.select(&all), servers.is_empty()) else { return true };
    let ids = Arc::new(Vec::from_iter(histories.iter().map(|(case, _)| case.id().to_owned())));
    let trial = |server: Arc<Broken>| {
        let (suite, ids) = (suite.clone(), ids.clone());
        async move { (first_failure(&suite, &ids, &server).await, server) }
    };
    let (tried, mut failed, mut on_newest) = (servers.len(), 0, 0);
    for (version, server) in side_by_side(servers.into_iter().map(trial)).await {
        match version {
            Ok(Some(version)) => {
                failed += 1;
                on_newest += usize::from(version == ApiVersion::V4);
            }
            Ok(None) => {
                println!("broken: {server} [{}]\n    survived the fixed histories", server.rule)
            }
            Err(why) => println!("broken: {server} [{}]\n    {why}", server.rule),
        }
    }
    println!(
        "{failed} of {tried} servers that take a history failed a plain run's histories, {on_newest} on v4 alone"
    );
    100 * failed >= LEAST_SHARE * tried || tried < FEWEST_SERVERS
}

/// The version of the first history that the server fails.
async fn first_failure(
    suite: &Suite,
    ids: &[String],
    server: &Broken,
) -> Result<Option<ApiVersion>, String> {
    for batch in ids.chunks(HISTORIES_AT_ONCE) {
        let mut options = Options::default();
        options.filters = batch.to_vec();
        let report = run(&server.design, suite, &options).await?;
        if let Some(case) = report.cases.iter().find(|case| case.outcome == Outcome::Failed) {
            return Ok(Some(case.api_version));
        }
    }
    Ok(None)
}

/// Says whether the search fails each on its rule.
pub(crate) async fn try_search(search: &Search, servers: Vec<Arc<Broken>>) -> bool {
    let trial = |server: Arc<Broken>| {
        let search = search.clone();
        async move { (must_find(&server, &search).await, server) }
    };
    let (tried, mut catches) = (servers.len(), Vec::new());
    for (catch, server) in side_by_side(servers.into_iter().map(trial)).await {
        match catch {
            Ok(catch) => catches.push(catch),
            Err(why) => {
                println!("broken: {server} [{}]\n    {}", server.rule, why.replace('\n', "\n    "))
            }
        }
    }
    let caught = catches.len();
    if tried > 0 {
        println!("{caught} of {tried} servers that take a history failed a search on their rule");
        print!("{}", Catches(catches));
    }
    caught == tried
}
