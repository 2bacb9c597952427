//! Test vectors for what schemas cannot say.
//!
//! Their verdicts are written down from the evidence, and never computed. The tests hold them against
//! `b2-protocol`.

pub(crate) mod encoding;
pub(crate) mod file_info;
pub(crate) mod names;
pub(crate) mod next_action;
pub(crate) mod order;
pub(crate) mod signature;

use b2_protocol::Rule;
use serde::Serialize;
use serde_json::Value;

#[derive(Serialize)]
pub(crate) struct Vectors {
    /// What the inputs and the verdicts mean.
    description: &'static str,
    vectors: Vec<Vector>,
}

#[derive(Serialize)]
struct Vector {
    about: String,
    input: Value,
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<Value>,
    /// The rule that decides the verdict.
    rule: &'static str,
}

impl Vector {
    fn new(about: impl Into<String>, input: Value, verdict: &'static str, rule: &Rule) -> Self {
        Self { about: about.into(), input, verdict, output: None, rule: rule.id() }
    }

    fn giving(self, output: impl Into<Value>) -> Self {
        Self { output: Some(output.into()), ..self }
    }
}

const VALID: &str = "valid";
const INVALID: &str = "invalid";
/// The evidence leaves it open, so either answer passes.
const EITHER: &str = "either";
