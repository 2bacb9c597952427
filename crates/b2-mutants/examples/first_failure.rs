//! Runs the whole suite against the emulator, and ends at the first case that fails.
//!
//! This is the only test that cargo-mutants is given. A warning does not count as a failure.

use std::process;
use std::sync::Arc;

use b2_conformance::{Options, Suite, Target};
use b2_emulator::Emulator;
use tokio::sync::Semaphore;
use tokio::task::JoinSet;

/// Many cases only wait.
const CASES_AT_ONCE: usize = 48;

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let suite = Arc::new(Suite::built_in());
    let mut cases = suite.select(&Options::default()).expect("the suite has cases");
    // Neighbours are alike, so a mixed order comes to a failure sooner.
    fastrand::Rng::with_seed(0).shuffle(&mut cases);

    let mut runs = Vec::new();
    for (case, versions) in cases {
        let newest_first = versions.into_iter().rev().enumerate();
        runs.extend(newest_first.map(|(round, version)| (round, case.clone(), version)));
    }
    runs.sort_by_key(|(round, ..)| *round);

    let (turns, mut tasks) = (Arc::new(Semaphore::new(CASES_AT_ONCE)), JoinSet::new());
    for (_, case, version) in runs {
        let (suite, turn) = (suite.clone(), turns.clone().acquire_owned().await);
        let mut options = Options::default();
        (options.filters, options.versions) = (vec![case.id().to_owned()], vec![version]);
        tasks.spawn(async move {
            match suite.run(&new_emulator(), &options).await {
                Ok(report) if report.conforms() => return drop(turn),
                Ok(report) => println!("{report}"),
                Err(error) => println!("{error}"),
            }
            process::exit(1);
        });
    }
    println!("{} runs of cases passed", tasks.join_all().await.len());
}

fn new_emulator() -> Target {
    let emulator = Emulator::builder().minimum_part_size(10_000).build();
    let (key_id, key) = (emulator.key_id().to_owned(), emulator.key().to_owned());
    let service = move |request| {
        let emulator = emulator.clone();
        async move { emulator.handle(request).await }
    };
    Target::service(service).key(key_id, key)
}
