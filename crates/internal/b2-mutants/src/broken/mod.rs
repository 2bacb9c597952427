//! Servers with one fault each, of the kinds that a careless author makes.
//!
//! Write a fault from the rule, not from its cases: the point is to find what they miss.

mod access;
mod buckets;
mod changes;
mod copies;
mod downloads;
mod histories;
mod keys;
mod large_files;
mod listings;
mod locks;
mod metadata;
mod notifications;
mod uploads;
mod versions;
mod wire;

use std::fmt;
use std::sync::Arc;

use b2_protocol::{ApiVersion, Level, Operation, Rule};
use serde_json::Value;

use self::changes::with_capability;
use crate::wrapper::json::Edit;
use crate::wrapper::{Call, Design, Reply};

pub(crate) struct Broken {
    pub(crate) operation: Operation,
    pub(crate) rule: &'static Rule,
    /// The only version that has the fault, if the others are sound.
    pub(crate) version: Option<ApiVersion>,
    /// Whether the fault shows only after a history of calls, or for one mix of parameters.
    pub(crate) needs_history: bool,
    pub(crate) design: Design,
    fault: String,
}

impl Broken {
    /// Of those that have the fault.
    pub(crate) fn newest_version(&self) -> ApiVersion {
        let has_it = |version: &&ApiVersion| self.operation.versions().contains(version);
        let newest = self.rule.versions().iter().rfind(has_it).copied();
        self.version.or(newest).unwrap_or(ApiVersion::V4)
    }
}

impl fmt::Display for Broken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.operation, self.fault)?;
        if self.needs_history {
            f.write_str(" (history)")?;
        }
        self.version.map_or(Ok(()), |version| write!(f, " on {version}"))
    }
}

/// Every broken server.
///
/// # Panics
///
/// If one names a rule that is not a `must`, or an operation has none.
pub(crate) fn all() -> Vec<Broken> {
    let mut all = Catalogue(Vec::new());
    let topics = [
        access::add,
        buckets::add,
        copies::add,
        downloads::add,
        histories::add,
        keys::add,
        large_files::add,
        listings::add,
        locks::add,
        metadata::add,
        notifications::add,
        uploads::add,
        versions::add,
        wire::add,
    ];
    topics.iter().for_each(|add| add(&mut all));
    for operation in Operation::ALL {
        let is_broken = all.0.iter().any(|server| server.operation == *operation);
        assert!(is_broken, "no server has a fault in {operation}");
    }
    all.0
}

struct Catalogue(Vec<Broken>);

impl Catalogue {
    /// Each fault that is added makes one server for each of these operations.
    fn of(&mut self, operations: &[Operation]) -> Faults<'_> {
        let operations = operations.to_vec();
        Faults { all: &mut self.0, operations, version: None, also: &[], needs_history: false }
    }

    /// For faults that take a history to show. They can read it with [`Call::history`].
    fn with_history(&mut self, operation: Operation) -> Faults<'_> {
        Faults { needs_history: true, ..self.of(&[operation]) }
    }
}

/// Adds faults, each with the id of the rule that it breaks and with what the operation does wrong.
/// An id that starts with `.` is the operation's own rule of that name.
struct Faults<'a> {
    all: &'a mut Vec<Broken>,
    operations: Vec<Operation>,
    version: Option<ApiVersion>,
    also: &'static [Operation],
    needs_history: bool,
}

trait Shared: Send + Sync + 'static {}
impl<T: Send + Sync + 'static> Shared for T {}

impl Faults<'_> {
    fn only_on(self, version: u8) -> Self {
        Self { version: ApiVersion::from_number(version), ..self }
    }

    /// For a fault that shows in other calls too.
    fn seeing(self, also: &'static [Operation]) -> Self {
        Self { also, ..self }
    }

    fn answer(&mut self, rule: &str, fault: &str, answer: impl Fn(&mut Call) -> Reply + Shared) {
        let (answer, version, needs_history) = (Arc::new(answer), self.version, self.needs_history);
        for &operation in &self.operations {
            let answer = answer.clone();
            let behaviour = Arc::new(move |call: &mut Call| match version {
                Some(version) if version.number() != call.version => call.send(),
                _ => answer(call),
            });
            let operations = [&[operation], self.also].concat();
            let design = Design::new(operations, behaviour);
            let design = if needs_history { design.remembering() } else { design };
            let (rule, fault) = (must(operation, rule), fault.to_owned());
            self.all.push(Broken { operation, rule, version, needs_history, design, fault });
        }
    }

    /// Changes the request.
    fn before(&mut self, rule: &str, fault: &str, change: impl Fn(&mut Call) + Shared) {
        self.answer(rule, fault, move |call| {
            change(call);
            call.send()
        });
    }

    /// Changes a successful reply, or does more behind it.
    fn after(&mut self, rule: &str, fault: &str, change: impl Fn(&mut Call, &mut Reply) + Shared) {
        self.answer(rule, fault, move |call| call.send_then(&change));
    }

    /// Changes the JSON of a successful reply.
    fn shows(&mut self, rule: &str, fault: &str, change: impl Fn(&mut Value) + Shared) {
        self.after(rule, fault, move |_, reply| change(&mut reply.json));
    }

    /// Lets a request that is refused through, by mending it.
    fn accepts(&mut self, rule: &str, what: &str, mend: impl Fn(&mut Call) + Shared) {
        let fault = format!("accepts {what}");
        self.answer(rule, &fault, move |call| call.send_or_mend(|call, _| mend(call)));
    }

    /// Lets a request that is refused through with the master key's rights.
    fn trusts(&mut self, rule: &str, what: &str, is_it: impl Fn(&Call) -> bool + Shared) {
        self.accepts(rule, what, move |call| {
            if is_it(call) {
                call.act_as_master();
            }
        });
    }

    fn refuses(&mut self, rule: &str, what: &str, is_it: impl Fn(&mut Call) -> bool + Shared) {
        self.answer(rule, &format!("refuses {what}"), move |call| {
            if is_it(call) { Reply::bad_request() } else { call.send() }
        });
    }

    /// Drops a parameter, or the headers whose names start so.
    fn ignores(&mut self, rule: &str, names: &'static [&str]) {
        self.before(rule, &format!("ignores {}", names[0]), |call| call.unset(names));
    }

    /// Acts as if the parameter were absent, and answers as if it had been stored.
    fn only_echoes(&mut self, rule: &str, parameter: &'static str) {
        self.answer(rule, &format!("echoes {parameter} and does not store it"), move |call| {
            let given = call.parameters.remove(parameter).filter(|given| !given.is_null());
            call.send_then(|_, reply| given.into_iter().for_each(|it| reply.json[parameter] = it))
        });
    }

    /// Gives another status and code in place of one code.
    fn recodes(&mut self, rule: &str, right: &'static str, status: u16, wrong: &'static str) {
        self.answer(rule, &format!("answers {status} {wrong} for {right}"), move |call| {
            Some(call.send()).filter(|it| it.code() != right).unwrap_or(Reply::error(status, wrong))
        });
    }

    /// Refuses a request as it should, and then carries it out as `mend` leaves it.
    fn acts_despite(&mut self, rule: &str, what: &str, mend: impl Fn(&mut Call) + Shared) {
        self.answer(rule, &format!("takes effect though it refuses {what}"), move |call| {
            let mut refusal = None;
            let reply = call.send_or_mend(|call, reply| {
                refusal = Some(reply.clone());
                mend(call);
            });
            refusal.unwrap_or(reply)
        });
    }

    fn accepts_key_without(&mut self, rule: &str, capability: &'static str) {
        self.accepts(rule, &format!("a key without {capability}"), with_capability(capability));
    }

    /// Accepts a list that is too long, by cutting it.
    fn accepts_over(&mut self, rule: &str, pointer: &'static str, most: usize) {
        self.accepts(rule, &format!("over {most} of {pointer}"), move |call| {
            call.parameters.edit_list(pointer, |items| items.truncate(most));
        });
    }

    /// Refuses a list or a text of just the greatest length.
    fn refuses_full(&mut self, rule: &str, parameter: &'static str, most: usize) {
        self.refuses(rule, &format!("{parameter} of length {most}"), move |call| {
            call.parameters[parameter].items().len() == most || call.text(parameter).len() == most
        });
    }
}

fn must(operation: Operation, id: &str) -> &'static Rule {
    let own = operation.name().trim_start_matches("b2_").replace('_', "-");
    let id = if id.starts_with('.') { own + id } else { id.to_owned() };
    let rule = Rule::find(&id).filter(|rule| rule.level() == Level::Must);
    rule.unwrap_or_else(|| panic!("{id} is not a must rule"))
}

/// The first `most` bytes of text, or a few less.
fn cut(text: &str, most: usize) -> String {
    text[..text.floor_char_boundary(most)].to_owned()
}

#[test]
fn every_server_has_a_name_of_its_own() {
    let mut names = std::collections::HashSet::new();
    for server in all() {
        assert!(names.insert(server.to_string()), "two servers are called {server}");
    }
}
