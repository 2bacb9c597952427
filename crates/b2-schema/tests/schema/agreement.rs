//! The `jsonschema` crate with the exported schemas gives the verdicts of `b2-protocol`'s validator.

use b2_protocol::model::Example;
use b2_protocol::validate::{self, Context, Location, Side, Violation};
use b2_protocol::{ApiVersion, Operation, strategies};
use jsonschema::Validator;
use proptest::prelude::*;
use proptest::test_runner::{Config, TestRunner};
use serde_json::{Value, json};

use crate::damage::{Change, damaged, pointers};
use crate::exported::{FILES, children, compile, file, forms, with_components};

type Judge = fn(&Context, &[u8]) -> Vec<Violation>;

/// One kind of message, and everything that judges it.
struct Panel {
    name: String,
    context: Context,
    judge: Judge,
    schema: &'static Value,
    /// The schema of the message's own file, and that of the OpenAPI document.
    validators: [Validator; 2],
}

impl Panel {
    fn new(
        name: String,
        context: Context,
        judge: Judge,
        in_document: &Value,
        version: ApiVersion,
    ) -> Self {
        let schema = file(&name);
        let in_document =
            with_components(&in_document["content"]["application/json"]["schema"], version);
        Self { name, context, judge, schema, validators: [compile(schema), compile(&in_document)] }
    }

    fn of(operation: Operation, version: ApiVersion, side: Side) -> Option<Self> {
        let name = format!("{version}/{operation}.{side}.json");
        // Where B2 is not known to serve an operation, the validator has no rules for it.
        if !FILES.contains_key(&name) || !operation.versions().contains(&version) {
            return None;
        }
        let ids = [operation.to_string(), format!("{operation}_post")].map(Value::from);
        let (_, form) = forms(version)
            .find(|(method, form)| *method == "post" && ids.contains(&form["operationId"]))?;
        let context = Context::new(operation, version);
        Some(match side {
            Side::Request => {
                Self::new(name, context, validate::request_json, &form["requestBody"], version)
            }
            // A schema takes the responses of its version's whole life.
            Side::Response => {
                let context = context.date(version.released());
                Self::new(
                    name,
                    context,
                    validate::response_json,
                    &form["responses"]["200"],
                    version,
                )
            }
        })
    }

    /// Gives the schemas' verdict, having checked it.
    fn accepts(&self, message: &Value) -> bool {
        let violations = (self.judge)(&self.context, message.to_string().as_bytes());
        let verdicts = self.validators.each_ref().map(|validator| validator.is_valid(message));
        for is_valid in verdicts {
            if is_valid {
                let missed: Vec<_> =
                    violations.iter().filter(|it| !self.admits_to_missing(it)).collect();
                assert!(
                    missed.is_empty(),
                    "{} {verdicts:?} misses {missed:?} in {message}",
                    self.name
                );
            } else {
                assert!(
                    !violations.is_empty(),
                    "{} {verdicts:?} refuses the valid {message}",
                    self.name
                );
            }
        }
        verdicts[0]
    }

    /// Whether the rule is annotated as unchecked, at the place of the violation or on the way there.
    fn admits_to_missing(&self, violation: &Violation) -> bool {
        let pointer = match &violation.location {
            Location::Pointer(pointer) => pointer.as_str(),
            // The validator names the header of a field that can also be sent as one.
            Location::Header(name) => {
                let mut headers = Operation::ALL.iter().flat_map(|it| it.model().request.headers);
                headers.find(|header| header.name == name).unwrap().at
            }
            _ => "",
        };
        let steps: Vec<_> = pointer.split('/').skip(1).collect();
        self.is_unchecked(self.schema, &steps, violation.rule.id())
    }

    fn is_unchecked(&self, schema: &Value, steps: &[&str], rule: &str) -> bool {
        let comment = schema["$comment"].as_str().and_then(|it| it.split_once("unchecked: "));
        let referred = schema["$ref"].as_str().and_then(|it| self.schema.pointer(&it[1..]));
        let mut same_place = children(&schema["anyOf"]).chain(referred);
        comment.is_some_and(|(_, ids)| ids.split(", ").any(|id| id == rule))
            || same_place.any(|schema| self.is_unchecked(schema, steps, rule))
            || steps.split_first().is_some_and(|(step, rest)| {
                let inner = schema["properties"].get(step).or(schema.get("items"));
                inner.is_some_and(|inner| self.is_unchecked(inner, rest, rule))
            })
    }

    /// Tries each change at each place, and gives the number of messages that were refused.
    fn count_refusals(&self, message: &Value) -> usize {
        assert!(self.accepts(message), "{} refuses its example", self.name);
        let (changes, pointers) = (Change::all(), pointers(message));
        let damaged =
            pointers.iter().flat_map(|at| changes.iter().filter_map(|it| it.apply(message, at)));
        damaged.filter(|message| !self.accepts(message)).count()
    }
}

fn agree_on(version: ApiVersion) {
    for &operation in Operation::ALL {
        for side in [Side::Request, Side::Response] {
            let Some(panel) = Panel::of(operation, version, side) else { continue };
            // Most schemas are the same on several versions, and one thorough pass will do for them.
            if FILES.iter().rfind(|(_, schema)| *schema == panel.schema).unwrap().0 == &panel.name {
                let example = Example::of(operation).unwrap().message(side, version).unwrap();
                assert!(panel.count_refusals(&example) > 0, "{} refuses nothing", panel.name);
            }

            let valid = match side {
                Side::Request => strategies::request_json(operation, version).boxed(),
                Side::Response => strategies::response_json(operation, version).boxed(),
            };
            let usual = Config::default();
            let mut runner = TestRunner::new(Config {
                cases: usual.cases / 4,
                failure_persistence: None,
                ..usual
            });
            let outcome = runner.run(&damaged(valid), |message| {
                panel.accepts(&message);
                Ok(())
            });
            outcome.unwrap();
        }
    }
}

#[test]
fn on_v1() {
    agree_on(ApiVersion::V1);
}

#[test]
fn on_v2() {
    agree_on(ApiVersion::V2);
}

#[test]
fn on_v3() {
    agree_on(ApiVersion::V3);
}

#[test]
fn on_v4() {
    agree_on(ApiVersion::V4);
}

#[test]
fn on_errors() {
    for &version in ApiVersion::ALL {
        let (_, form) = forms(version).next().unwrap();
        let context = Context::new(Operation::HideFile, version);
        let name = format!("{version}/error.json");
        let panel =
            Panel::new(name, context, validate::error_json, &form["responses"]["default"], version);
        assert!(
            panel.count_refusals(&json!({ "status": 404, "code": "not_found", "message": "" })) > 0
        );
    }
}
