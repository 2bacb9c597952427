//! Right servers on a bad day. Each has to pass, and to find its account as it was.

mod weather;

use std::time::Duration;

use b2_conformance::{Outcome, Report, Target};
use b2_protocol::ApiVersion::{self, V1, V2, V3, V4};
use b2_protocol::Operation::{CreateBucket, CreateKey, ListBuckets, ListKeys};
use serde_json::json;

use self::weather::Mishap::{LateError, LostResponse, Refusal, Reset, Stall};
use self::weather::{Front, Weather};

/// What the cases in flight at a cap may still send to clean up.
const CALLS_AFTER_A_CAP: usize = 300;

#[derive(Clone)]
pub(crate) struct Troubled {
    pub(crate) trouble: &'static str,
    /// The version to test, unless there is time for all.
    pub(crate) version: ApiVersion,
    weather: Weather,
}

pub(crate) fn all() -> Vec<Troubled> {
    let server = |version, trouble, change: fn(&mut Weather)| {
        let mut weather = Weather::default();
        change(&mut weather);
        Troubled { trouble, version, weather }
    };
    vec![
        server(V4, "answers one call in 50 with 500, 408 or 503", |it| {
            it.mishaps = vec![(Refusal(500), 150), (Refusal(408), 150), (Refusal(503), 150)];
        }),
        server(V3, "fails one call in 50 after it has taken effect", |it| {
            it.mishaps = vec![(LateError(500), 150), (LateError(503), 150), (LateError(504), 150)];
        }),
        server(V2, "resets, stalls and loses responses", |it| {
            it.mishaps = vec![(Reset, 150), (LostResponse, 150), (Stall, 2000)];
        }),
        server(V2, "takes 1.5 s a request, by a clock that is behind", |it| {
            (it.latency, it.clock_ahead) = (Duration::from_millis(1500), -1900);
        }),
        server(V3, "serves 25 calls a second, and answers the rest with 429", |it| {
            it.rate_limit = Some((25, 429))
        }),
        server(V4, "serves 25 calls a second, and answers the rest with 503", |it| {
            it.rate_limit = Some((25, 503))
        }),
        server(V1, "lets every token expire after 2 s", |it| {
            it.token_life = Some(Duration::from_secs(2))
        }),
        server(V1, "is down for 40 s, compresses, and is slow to make a bucket public", |it| {
            (it.outage, it.compresses) = (Some((3000, Duration::from_secs(40))), true);
            it.settling = Duration::from_secs(20);
        }),
        server(V4, "has all those troubles at once", |it| {
            *it = Weather {
                mishaps: [
                    Refusal(500),
                    Refusal(408),
                    Refusal(503),
                    LateError(500),
                    Reset,
                    LostResponse,
                ]
                .map(|mishap| (mishap, 600))
                .into(),
                latency: Duration::from_millis(300),
                rate_limit: Some((25, 429)),
                token_life: Some(Duration::from_secs(120)),
                settling: Duration::from_secs(20),
                outage: Some((3000, Duration::from_secs(40))),
                cap: None,
                clock_ahead: 90_000,
                compresses: true,
            };
        }),
        server(V4, "reaches its transaction cap", |it| it.cap = Some(1500)),
    ]
}

/// Runs a suite or a search.
pub(crate) trait Play: AsyncFnOnce(&Target) -> Result<Report, String> {}
impl<T: AsyncFnOnce(&Target) -> Result<Report, String>> Play for T {}

impl Troubled {
    /// Has `play` meet the server in simulated time. The error says what went wrong beside the cases.
    pub(crate) async fn endure(
        self,
        seed: u64,
        play: impl Play + Send + 'static,
    ) -> Result<Report, String> {
        let enduring = tokio::task::spawn_blocking(move || self.simulate(seed, play));
        enduring.await.map_err(|error| error.to_string())?
    }

    fn simulate(&self, seed: u64, play: impl Play) -> Result<Report, String> {
        let runtime =
            tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build();
        runtime.map_err(|error| error.to_string())?.block_on(async {
            let front = Front::new(self.weather.clone(), seed);
            front
                .ask(CreateBucket, json!({"bucketName": "the-owners", "bucketType": "allPrivate"}))
                .await;
            front
                .ask(CreateKey, json!({"keyName": "the-owners", "capabilities": ["listFiles"]}))
                .await;
            let holdings = async || {
                [front.ask(ListBuckets, json!({})).await, front.ask(ListKeys, json!({})).await]
            };
            let before = holdings().await;

            let server = front.clone();
            let target = Target::service(move |request| server.clone().answer(request));
            let target = target.key(front.emulator.key_id(), front.emulator.key());
            let mut report = play(&target).await?;
            if holdings().await != before {
                return Err(format!(
                    "the account has changed; the run says {:?}",
                    report.left_behind
                ));
            }
            match (self.weather.cap, &report.stopped_by) {
                (None, None) => {}
                (Some(cap), Some(_)) if front.calls() <= cap + CALLS_AFTER_A_CAP => {
                    report.cases.retain(|case| case.outcome != Outcome::Skipped);
                }
                (_, cause) => return Err(format!("{} calls, stopped by {cause:?}", front.calls())),
            }
            Ok(report)
        })
    }
}
