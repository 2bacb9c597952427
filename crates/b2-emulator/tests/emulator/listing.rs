//! Listings of random buckets, against a model that filters a sorted list.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::client::{Client, text};

/// They sit on both sides of `/`, and at the edges of the ranges of `char`.
const LETTERS: [char; 7] = ['/', '/', '.', '0', '\u{d7ff}', '\u{e000}', char::MAX];

fn word(random: &mut Rng, length: std::ops::Range<usize>) -> String {
    (0..random.usize(length)).map(|_| random.choice(LETTERS).unwrap()).collect()
}

/// Fills the bucket, and gives its versions in the order of a listing.
fn fill(client: &Client, random: &mut Rng) -> Vec<Value> {
    let mut versions: Vec<Value> = Vec::new();
    for _ in 0..80 {
        let name = word(random, 1..4);
        match random.u8(..8) {
            0 => versions.insert(0, client.start(&name)),
            1 if !versions.is_empty() => {
                drop(client.delete(&versions.remove(random.usize(..versions.len()))).ok())
            }
            2 | 3 => {
                let reply = client.hide(&name);
                if reply.status == 200 {
                    versions.insert(0, reply.ok());
                }
            }
            _ => versions.insert(0, client.upload(&name, b"").ok()),
        }
    }
    versions.sort_by(|a, b| text(&a["fileName"]).cmp(text(&b["fileName"])));
    versions
}

fn visible(versions: &[Value]) -> Vec<Value> {
    let mut newest: Vec<_> =
        versions.iter().filter(|file| file["action"] != "start").cloned().collect();
    newest.dedup_by_key(|file| file["fileName"].clone());
    newest.retain(|file| file["action"] == "upload");
    newest
}

fn expected(files: &[Value], prefix: &str, delimiter: Option<char>) -> Vec<Value> {
    let entry = |file: &Value| {
        let rest = text(&file["fileName"]).strip_prefix(prefix)?;
        Some(
            match delimiter.and_then(|delimiter| Some((rest.split_once(delimiter)?.0, delimiter))) {
                Some((folder, delimiter)) => json!([format!("{prefix}{folder}{delimiter}"), null]),
                None => json!([file["fileName"], file["fileId"]]),
            },
        )
    };
    let mut entries: Vec<_> = files.iter().filter_map(entry).collect();
    entries.dedup();
    entries
}

/// Follows the cursors, and calls `seen` with each file as its page comes.
fn pages(client: &Client, operation: &str, mut query: Value, mut seen: impl FnMut(&Value)) {
    for _ in 0..100 {
        let page = client.call_bucket(operation, query.clone()).ok();
        let files = page["files"].as_array().unwrap();
        assert!(files.len() as u64 <= query["maxFileCount"].as_u64().unwrap());
        files.iter().for_each(&mut seen);
        if page["nextFileName"].is_null() {
            return;
        }
        query["startFileName"] = page["nextFileName"].clone();
        if let Some(id) = page.get("nextFileId") {
            query["startFileId"] = id.clone();
        }
    }
    panic!("the listing does not end");
}

#[test]
fn pages_join_into_the_models_listing() {
    for seed in 0..6 {
        let (client, mut random) = (Client::new(), Rng::with_seed(seed));
        let versions = fill(&client, &mut random);
        for (operation, files) in
            [("b2_list_file_names", visible(&versions)), ("b2_list_file_versions", versions)]
        {
            for _ in 0..20 {
                let prefix = word(&mut random, 0..2);
                let delimiter = word(&mut random, 0..2).pop();
                let query = json!({"prefix": prefix, "delimiter": delimiter, "maxFileCount": random.u8(1..8)});
                let mut listed = Vec::new();
                pages(&client, operation, query.clone(), |file| {
                    listed.push(json!([file["fileName"], file["fileId"]]))
                });
                assert_eq!(
                    listed,
                    expected(&files, &prefix, delimiter),
                    "seed {seed}, {operation} {query}"
                );
            }
        }
    }
}

#[test]
fn names_sort_by_their_bytes_however_long_a_start_they_share() {
    let client = Client::new();
    let names = (0..20).flat_map(|length| ["a", "z", "é"].map(|end| "m".repeat(length) + end));
    let mut listed: Vec<_> = names
        .map(|name| client.upload(&name, b"").ok())
        .map(|file| format!("upload {}", text(&file["fileName"])))
        .collect();
    listed.sort();
    assert_eq!(client.versions(), listed);
}

#[test]
fn a_cursor_outlives_the_version_that_it_names() {
    let client = Client::new();
    let [oldest, middle, _] = [(); 3].map(|()| client.upload("a", b"").ok());
    client.delete(&middle).ok();
    let query = json!({"startFileName": "a", "startFileId": middle["fileId"]});
    assert_eq!(client.call_bucket("b2_list_file_versions", query).ok()["files"], json!([oldest]));
}

#[test]
fn concurrent_uploads_deletes_and_listings_lose_nothing() {
    let client = Client::new();
    let work = |worker: usize| {
        for round in 1..=25 {
            let doomed = client.upload("shared", b"gone").ok();
            client.upload(&format!("{worker}/{round}"), b"x").ok();
            let mut own = 0;
            let query = json!({"prefix": format!("{worker}/"), "maxFileCount": 10});
            pages(&client, "b2_list_file_names", query, |_| own += 1);
            assert_eq!(own, round);
            client.delete(&doomed).ok();
        }
    };
    std::thread::scope(|scope| (0..8).for_each(|worker| drop(scope.spawn(move || work(worker)))));
    assert_eq!(client.versions().len(), 200);
    assert_eq!(client.emulator.stored_bytes(), 200);
}
