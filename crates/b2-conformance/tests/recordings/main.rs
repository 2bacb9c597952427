//! The spec against recordings of the real service, which are not in this repository.
//!
//! `B2_RECORDINGS=DIR cargo test -p b2-conformance --test recordings -- --ignored`
//!
//! DIR holds HAR files, and Backblaze's percent-encoding vectors as `string-encoding.json`.
//! `DIR/../b2-docs` holds the text of Backblaze's reference pages, as `OPERATION.txt`.

mod damage;
mod decoding;
mod pages;
mod recording;

use b2_conformance::TrafficCheck;
use b2_protocol::percent;
use serde_json::Value as Json;

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn real_traffic_breaks_no_rule() {
    let mut check = TrafficCheck::default();
    recording::files().iter().for_each(|path| check.add_file(path).unwrap());
    println!("{check}");
    // Not even a warning: real traffic against a rule means that the rule is wrong.
    assert!(check.findings().is_empty());
    assert_eq!((check.checked(), check.incomplete()), (recording::all().len(), 0));
}

#[test]
#[ignore = "needs B2_RECORDINGS"]
fn the_encoding_vectors_pass_both_ways() {
    let vectors = recording::read_json(&recording::folder().join("string-encoding.json"));
    let vectors: &[Json] = vectors.as_array().unwrap();
    assert_eq!(vectors.len(), 98);
    for vector in vectors {
        let [text, minimal, full] =
            ["string", "minimallyEncoded", "fullyEncoded"].map(|key| vector[key].as_str().unwrap());
        assert_eq!(percent::decode(minimal).unwrap(), text);
        assert_eq!(percent::decode(full).unwrap(), text);
        assert!([minimal, full].contains(&&*percent::encode(text)), "{vector}");
    }
}
