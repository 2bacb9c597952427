//! Whatever the quick way gives is what `serde_json` gives.

use std::marker::PhantomData;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use serde_json::Value;

use crate::operations::{create_bucket, list_file_versions};
use crate::{ApiVersion, Operation, strategies};

/// Pieces that are JSON, or nearly.
const PIECES: &str =
    r#"[\[\]{},:" \n\t\x00\x1f\\é]|null|true|fals|0|-|\.5|e1|[0-9]{18,21}|\\u00|\\ud800"#;

fn read(text: &str) -> Option<Value> {
    super::read(text, PhantomData)
}

#[test]
fn leaves_the_unusual_alone() {
    let numbers = ["01", "-1", "1.0", "1e3", "18446744073709551616"];
    let lists = ["[1,]", "[,1]", "[1 2]", "[1}", &"[".repeat(100_000)];
    let others = ["", "{\"a\":1,}", "{1:1}", "\"\n\"", "\"a", "{} x", "{}\0", "nul"];
    for text in [&numbers[..], &lists, &others].concat() {
        assert_eq!(read(text), None, "{text:?}");
    }
    assert_eq!(super::write(&1.5), None);
    assert_eq!(super::write(&std::collections::BTreeMap::from([(1_u32, 1_u32)])), None);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn reads_as_serde_json_does(
        page in strategies::response_json(Operation::ListFileVersions, ApiVersion::V4),
        edits in prop::collection::vec((any::<Index>(), 0..3_usize, PIECES), 50),
    ) {
        for text in [format!("{page}"), format!("{page:#}")] {
            prop_assert_eq!(read(&text), Some(page.clone()));
            let typed: list_file_versions::Response = serde_json::from_str(&text).unwrap();
            prop_assert_eq!(super::read(&text, PhantomData), Some(typed));
            for (place, cut, piece) in &edits {
                let start = text.floor_char_boundary(place.index(text.len()));
                let end = text.floor_char_boundary(start + cut);
                let edited = [&text[..start], piece, &text[end..]].concat();
                if let Some(value) = read(&edited) {
                    prop_assert_eq!(serde_json::from_str(&edited).ok(), Some(value));
                }
            }
        }
    }

    #[test]
    fn writes_as_serde_json_does(
        page: list_file_versions::Response,
        bucket: create_bucket::Request,
        text in r"(?s).{0,40}",
    ) {
        prop_assert_eq!(super::write(&page), serde_json::to_vec(&page).ok());
        prop_assert_eq!(super::write(&bucket), serde_json::to_vec(&bucket).ok());
        prop_assert_eq!(super::write(&text), serde_json::to_vec(&text).ok());
    }
}
