//! Runs the Rust examples of the README and of a page as tests.

#[cfg(doctest)]
#[doc = include_str!("../../../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../../../docs/exploring.md")]
struct Exploring;
