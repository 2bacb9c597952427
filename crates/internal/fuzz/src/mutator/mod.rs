//! Changes whole values, since most changes of single bytes get no further than the parser.

mod json;
mod yaml;

use std::sync::LazyLock;

use fastrand::Rng;
use libfuzzer_sys::fuzzer_mutate;

use crate::corpus::spec_words;
pub use json::json;
pub use yaml::yaml;

type Change = fn(&[u8], &mut Rng) -> Option<Vec<u8>>;

static WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| Vec::from_iter(spec_words()));

/// Gives the target the mutator for `json` or for `yaml`.
#[macro_export]
macro_rules! mutate {
    ($format:ident) => {
        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
            $crate::mutator::apply($crate::mutator::$format, data, size, most, seed)
        });
    };
}

/// Makes the change to `data[..size]`, or as often leaves it to libFuzzer. Gives the new size.
pub fn apply(change: Change, data: &mut [u8], size: usize, most: usize, seed: u32) -> usize {
    let mut rng = Rng::with_seed(seed.into());
    match rng.bool().then(|| change(&data[..size], &mut rng)).flatten() {
        Some(new) if new.len() <= most => {
            data[..new.len()].copy_from_slice(&new);
            new.len()
        }
        _ => fuzzer_mutate(data, size, most),
    }
}

/// A part of the input after a change by libFuzzer.
fn mutated(part: &[u8]) -> Vec<u8> {
    let (mut bytes, most) = (part.to_vec(), part.len() + 100);
    bytes.resize(most, 0);
    let size = fuzzer_mutate(&mut bytes, part.len(), most);
    bytes.truncate(size);
    bytes
}
