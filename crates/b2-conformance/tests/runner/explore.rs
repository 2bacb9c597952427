//! The search for faults that take a history.

use std::collections::{BTreeSet, HashMap};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex};

use b2_conformance::{Exploration, KnownFailures, Options, Progress, Search, Suite, Target};
use b2_emulator::Emulator;
use b2_protocol::{Route, limits};
use serde_json::{Value as Json, json};

use crate::command_line::{against, finish, program};
use crate::socket::listen;
use crate::support::{Call, KEY, KEY_ID, Server, broken, edited, error, reply};

fn with_small_parts(mut server: Server) -> Server {
    server.emulator = Emulator::builder().key(KEY_ID, KEY).minimum_part_size(1000).build();
    server
}

fn of_calls(calls: usize) -> Search {
    let mut search = Search::default();
    search.calls = calls;
    search
}

async fn explore(server: &Server, search: &Search) -> Exploration {
    search.run(&server.target(), &Options::default()).await.unwrap()
}

fn rules(found: &Exploration) -> Vec<&'static str> {
    let faults = found.report.faults();
    let mut rules = Vec::from_iter(faults.iter().map(|it| it.rule.map_or("none", |it| it.id())));
    rules.sort_unstable();
    rules
}

/// Each request's operation and file name, and the length of an upload.
type Log = Arc<Mutex<Vec<(&'static str, String, u64)>>>;

fn logging() -> (Server, Log) {
    let log = Log::default();
    let written = log.clone();
    let server = Server::new(move |call: Call| {
        let operation = Route::of_path(call.request.uri().path()).unwrap().operation;
        let header = |name| call.request.headers().get(name).map(|it| it.to_str().unwrap());
        let name = header("x-bz-file-name")
            .map(Json::from)
            .unwrap_or(call.parameters()["fileName"].clone());
        let length = header("content-length").filter(|_| operation.is_upload());
        written.lock().unwrap().push((
            operation.name(),
            name.to_string(),
            length.map_or(0, |it| it.parse().unwrap()),
        ));
        call.forward()
    });
    (server, log)
}

/// Stores a copy of a copy without its info, and answers as if it had kept that. It also gives
/// every part the digest of no bytes, and leaves `accountId` out of every upload's response.
fn careless() -> Server {
    let copies = Arc::new(Mutex::new(HashMap::<Json, Json>::new()));
    with_small_parts(Server::new(move |mut call: Call| {
        let copies = copies.clone();
        async move {
            let mut asked = call.parameters();
            let (is_copy, is_part, is_upload) =
                (call.is("b2_copy_file"), call.is("b2_upload_part"), call.is("b2_upload_file"));
            let source = copies.lock().unwrap().get(&asked["sourceFileId"]).cloned();
            let source = source.filter(|_| is_copy && asked["metadataDirective"].is_null());
            if let Some(source) = &source {
                (asked["metadataDirective"], asked["contentType"]) =
                    ("REPLACE".into(), source["contentType"].clone());
                *call.request.body_mut() = asked.to_string().into();
                call.request.headers_mut().insert("content-length", asked.to_string().len().into());
            }
            let reply = call.forward().await;
            if !reply.status().is_success() || !(is_copy || is_part || is_upload) {
                return reply;
            }
            edited(reply, |made| {
                source.inspect(|source| made["fileInfo"] = source["fileInfo"].clone());
                copies
                    .lock()
                    .unwrap()
                    .extend(is_copy.then(|| (made["fileId"].clone(), made.clone())));
                is_part.then(|| {
                    made["contentSha1"] = "da39a3ee5e6b4b0d3255bfef95601890afd80709".into()
                });
                is_upload.then(|| made.as_object_mut().unwrap().remove("accountId"));
            })
        }
    }))
}

#[tokio::test(start_paused = true)]
async fn a_seed_decides_the_calls_which_stay_in_their_budget_and_leave_nothing() {
    let calls = async |seed| {
        let ((server, log), mut search) = (logging(), of_calls(400));
        let (server, heard) = (with_small_parts(server), Arc::new(Mutex::new(Vec::new())));
        let (mut options, hearing) = (Options::default(), heard.clone());
        options.progress =
            Progress::new(move |done, all| hearing.lock().unwrap().push((done, all)));
        search.seed = seed;
        let found = search.run(&server.target(), &options).await.unwrap();
        assert!(found.report.conforms() && found.fixtures.is_empty(), "{}", found.report);
        assert_eq!(server.holdings().await, [""; 0]);

        let (mut log, heard) = (log.lock().unwrap().clone(), heard.lock().unwrap());
        assert!((360..=400).contains(&log.len()) && log.len() == found.calls, "{}", log.len());
        assert!(
            heard.len() == found.histories && heard.is_sorted() && heard[heard.len() - 1].0 > 350
        );
        log.sort();
        log
    };
    let first = calls(1).await;
    assert_eq!(first, calls(1).await);
    assert_ne!(first, calls(2).await);
}

#[tokio::test(start_paused = true)]
async fn parts_of_the_size_of_b2_are_few() {
    let (server, log) = logging();
    assert!(explore(&server, &of_calls(1000)).await.report.conforms());
    let log = log.lock().unwrap();
    let large = log.iter().filter(|(.., length)| *length >= limits::MINIMUM_PART_BYTES).count();
    assert!((1..=5).contains(&large), "{large}");
    assert!(log.iter().any(|(operation, ..)| *operation == "b2_finish_large_file"));
}

#[tokio::test(start_paused = true)]
async fn each_of_several_faults_is_found_once_and_an_unseen_change_is_blamed_and_not_the_look() {
    let (server, folder, mut search) = (careless(), tempfile::tempdir().unwrap(), of_calls(1200));
    search.out = Some(folder.path().to_owned());
    let found = explore(&server, &search).await;
    let expected = ["copy-file.keeps-metadata", "file.fields", "upload-part.stored"];
    assert_eq!(rules(&found), expected, "{}", found.report);
    assert_eq!(server.holdings().await, [""; 0]);
    let copy = found.fixtures.iter().find(|it| it.id == "explore.copy-file.keeps-metadata");
    insta::assert_snapshot!(copy.unwrap().text);

    let mut suite = Suite::empty();
    suite.add(folder.path()).unwrap();
    let again = suite.run(&careless().target(), &Options::default()).await.unwrap();
    assert_eq!(broken(&again), expected);
    let sound = with_small_parts(Server::faithful());
    assert!(suite.run(&sound.target(), &Options::default()).await.unwrap().conforms());
}

#[tokio::test(start_paused = true)]
async fn no_earlier_file_is_changed_and_known_failures_excuse_without_going_stale() {
    let server = Server::editing("b2_get_file_info", |file| file["contentType"] = "a/b".into());
    let (folder, mut search) = (tempfile::tempdir().unwrap(), of_calls(300));
    let file = |name: &str| folder.path().join(format!("get-file-info.matches{name}.yaml"));
    std::fs::write(file(""), "mine").unwrap();
    search.out = Some(folder.path().to_owned());
    let mut options = Options::default();
    options.known_failures =
        KnownFailures::parse("known", "* get-file-info.matches\nhide-file.marker").unwrap();
    for _ in 0..2 {
        let found = search.run(&with_small_parts(server.clone()).target(), &options).await.unwrap();
        assert!(
            found.report.conforms() && found.report.known_failures().contains("hide-file.marker")
        );
        assert_eq!(found.fixtures[0].path, Some(file("-2")));
    }
    assert_eq!(std::fs::read_to_string(file("")).unwrap(), "mine");
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[tokio::test(start_paused = true)]
async fn only_what_the_server_has_is_called() {
    let operations = async |target: &dyn Fn(&Server, String, String) -> Target, lacks: &[&str]| {
        let (server, log) = logging();
        let (server, mut options) = (with_small_parts(server), Options::default());
        options.lacks = lacks.iter().map(ToString::to_string).collect();
        let token = server.log_in().await["authorizationToken"].as_str().unwrap().to_owned();
        let target = target(&server, token, server.make_bucket("given-bucket").await);
        let report = of_calls(700).run(&target, &options).await.unwrap().report;
        assert!(report.conforms() && !report.to_string().contains("skipped"), "{report}");
        BTreeSet::from_iter(log.lock().unwrap().iter().map(|(operation, ..)| *operation))
    };
    let lacks = ["b2_copy_*", "b2_list_file_names", "object-lock", "restricted-keys"];
    let called = operations(&|server, _, _| server.target(), &lacks).await;
    let is_unwanted = |it: &&str| {
        ["copy", "file_names", "update", "create_key"].iter().any(|word| it.contains(word))
    };
    assert!(called.contains("b2_hide_file") && !called.iter().any(is_unwanted), "{called:?}");

    let called =
        operations(&|server, token, bucket| server.keyless().token(token).bucket_id(bucket), &[])
            .await;
    let is_unwanted = |it: &&str| {
        ["create", "authorize", "update", "by_name"].iter().any(|word| it.contains(word))
    };
    assert!(called.contains("b2_copy_file") && !called.iter().any(is_unwanted), "{called:?}");
}

#[tokio::test(start_paused = true)]
async fn an_operation_that_is_missing_is_one_fault_under_no_rule() {
    let server = with_small_parts(Server::answering("b2_hide_file", |_| error(404, "not_found")));
    let found = explore(&server, &of_calls(700)).await;
    assert_eq!(rules(&found), ["none"], "{}", found.report);
    assert!(found.report.to_string().contains("--lacks b2_hide_file"));
}

#[tokio::test(start_paused = true)]
async fn a_server_that_makes_no_bucket_ends_the_search_at_once() {
    let server = Server::answering("b2_create_bucket", |_| error(400, "too_many_buckets"));
    let found = explore(&server, &of_calls(30_000)).await;
    assert!(found.report.faults().len() == 1 && found.calls < 100, "{}", found.report);
}

#[tokio::test(start_paused = true)]
async fn a_server_that_goes_down_for_good_ends_the_search_with_no_fault() {
    for lifetime in [30, 200, 500] {
        let calls = AtomicUsize::new(0);
        let server = with_small_parts(Server::new(move |call| {
            let is_down = calls.fetch_add(1, Relaxed) > lifetime;
            async move { if is_down { reply(502, "Bad gateway") } else { call.forward().await } }
        }));
        let Exploration { report, fixtures, .. } = explore(&server, &of_calls(2000)).await;
        assert!(fixtures.is_empty() && report.faults().is_empty(), "{report}");
        assert_eq!(report.stopped_by.as_deref(), Some("the server has stopped answering"));
        assert!(!report.conforms());
    }
}

#[tokio::test(start_paused = true)]
async fn an_interrupt_ends_the_search_and_leaves_nothing() {
    let (mut options, server) = (Options::default(), with_small_parts(Server::faithful()));
    let interrupt = options.interrupt.clone();
    options.progress = Progress::new(move |_, _| interrupt.trigger());
    let found = of_calls(1_000_000).run(&server.target(), &options).await.unwrap();
    assert!(found.report.interrupted && found.calls < 1000 && found.fixtures.is_empty());
    assert_eq!(server.holdings().await, [""; 0]);
}

#[tokio::test]
async fn the_command_writes_a_fixture_that_run_replays() {
    let server =
        with_small_parts(Server::editing("b2_copy_file", |it| it["contentLength"] = 99.into()));
    let (url, folder) = (listen(&server).await, tempfile::tempdir().unwrap());
    let (out, json) = (folder.path().join("new/out"), folder.path().join("report.json"));
    let flags = ["explore", "--calls", "400", "--seed", "3", "--api-version", "4"];
    finish(against(&url, &flags).arg("--out").arg(&out).arg("--json").arg(&json))
        .await
        .expect(1, "FAILED copy-file.copied ")
        .expect(1, "new/out/copy-file.copied.yaml:")
        .expect(1, "--no-built-in --filter explore.copy-file.copied --api-version 4")
        .expect(1, "/400 calls");
    let json: Json = std::fs::read_to_string(json).unwrap().parse().unwrap();
    assert!(json["search"]["seed"] == 3 && json["apiVersions"] == json!([4]));
    finish(against(&url, &["run", "--no-built-in"]).arg("--fixtures").arg(&out))
        .await
        .expect(1, "FAILED copy-file.copied ");

    finish(&mut against(&url, &flags))
        .await
        .expect(1, "- id: explore.copy-file.copied")
        .expect(1, "--seed 3 --calls 400\n");
    finish(&mut program(&["explore", "--calls", "100"])).await.expect(0, "Conforms");
    finish(&mut program(&["explore", "--calls", "5"])).await.expect(2, "at least 40 calls");
    let file = out.join("copy-file.copied.yaml");
    finish(program(&["explore", "--out"]).arg(&file)).await.expect(2, "cannot write to");
    finish(program(&["explore", "--out"]).arg(&out).arg("--json").arg(&file))
        .await
        .expect(2, "would overwrite");
}
