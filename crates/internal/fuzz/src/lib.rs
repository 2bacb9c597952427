//! What the fuzz targets share. `docs/fuzzing.md` says how to run them.

pub mod corpus;
pub mod mutator;
pub mod output;
pub mod samples;
