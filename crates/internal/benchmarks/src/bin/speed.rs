//! Decoding, encoding and validation of a listing, beside the published crates.

use b2_benchmarks::jobs::{
    LINEAR, PIECE_BYTES, VERSION, decode, decode_and_check_names, read_entries, validate,
};
use b2_benchmarks::race::Race;
use b2_benchmarks::{SIZES, page};
use b2_protocol::operations::list_file_names::Response;
use b2_protocol::prelude::*;
use b2_protocol::{ApiVersion, Operation, schema};
use backblaze_b2_client::definitions::responses::B2ListFilesResponse;
use backblaze_b2_client::definitions::shared::B2File;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

/// b2-client keeps its own page private, and backblaze-b2-client's cannot be encoded.
#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
struct PeerPage<F> {
    files: Vec<F>,
    next_file_name: Option<String>,
}

fn main() {
    for entries in SIZES {
        let body = page::body(entries);
        decoding(&body).run(&format!("Decoding {entries} entries"));
        entry_by_entry(&body).run(&format!("Reading {entries} entries one by one"));
        let compact = page::page(entries).to_string();
        decoding(compact.as_bytes())
            .run(&format!("Decoding {entries} entries with no indentation"));
        encoding(&body).run(&format!("Encoding {entries} entries"));
        versions(entries);
        validation(&body).run(&format!("Validating {entries} entries"));
    }
    for job in LINEAR {
        let mut race = Race::default();
        for entries in SIZES {
            let input = (job.input)(entries);
            race.add(format_args!("{entries} entries"), move || (job.run)(&input));
        }
        race.run(job.name);
    }
}

fn decoding(body: &[u8]) -> Race<'_> {
    let mut race = Race::default();
    race.add("b2-protocol", || decode(body));
    race.add("  with names checked", || decode_and_check_names(body));
    add_peers(&mut race, body);
    race.add("IgnoredAny", || serde_json::from_slice::<IgnoredAny>(body).unwrap());
    race
}

fn entry_by_entry(body: &[u8]) -> Race<'_> {
    let mut race = Race::default();
    race.add("b2-protocol", move || read_entries([body], VERSION));
    race.add("  in pieces", || read_entries(body.chunks(PIECE_BYTES), VERSION));
    add_peers(&mut race, body);
    race
}

/// Each peer gets the faster way in: one UTF-8 check, then `from_str`.
fn add_peers<'a>(race: &mut Race<'a>, body: &'a [u8]) {
    fn peer<T: serde::de::DeserializeOwned>(body: &[u8]) -> T {
        serde_json::from_str(str::from_utf8(body).unwrap()).unwrap()
    }
    race.add("backblaze-b2-client", || peer::<B2ListFilesResponse>(body));
    race.add("b2-client", || peer::<PeerPage<b2_client::file::File>>(body));
}

fn versions(entries: usize) {
    let page = &decode(&page::body(entries));
    let newest_first = ApiVersion::ALL.iter().rev();
    let bodies = Vec::from_iter(newest_first.map(|&it| (it, page::body_on(it, entries))));
    let [mut decoding, mut reading, mut encoding]: [Race<'_>; 3] = Default::default();
    for (version, body) in &bodies {
        decoding.add(version, || Response::from_json(body, *version).unwrap());
        reading.add(version, || read_entries([&body[..]], *version));
        encoding.add(version, || page.to_json(*version).unwrap());
    }
    decoding.run(&format!("Decoding {entries} entries on each version"));
    reading.run(&format!("Reading {entries} entries one by one on each version"));
    encoding.run(&format!("Encoding {entries} entries on each version"));
}

fn encoding(body: &[u8]) -> Race<'_> {
    let (ours, theirs) = (decode(body), serde_json::from_slice::<PeerPage<B2File>>(body).unwrap());
    let mut race = Race::default();
    race.add("b2-protocol", move || ours.to_json(VERSION).unwrap());
    race.add("backblaze-b2-client", move || serde_json::to_vec(&theirs).unwrap());
    race
}

fn validation(body: &[u8]) -> Race<'_> {
    let exported = schema::response(Operation::ListFileNames, VERSION).unwrap();
    let schema = jsonschema::validator_for(exported.as_value()).unwrap();
    let mut race = Race::default();
    race.add("b2-protocol", || validate(body));
    race.add("jsonschema", move || {
        assert!(schema.is_valid(&serde_json::from_slice(body).unwrap()))
    });
    race
}
