//! Puts what an entry holds through the validator, and decides how much each violation weighs.

use std::collections::HashSet;

use b2_protocol::validate::{self, Context, Location, Side, Violation};
use b2_protocol::{ApiVersion, Level, Operation, Profile, Rule, rules};
use http::StatusCode;

use super::calls::{Call, small_json};
use super::restore::{Messages, Recorded};

pub(crate) struct Fault {
    pub(crate) side: Side,
    pub(crate) rule: &'static Rule,
    pub(crate) level: Level,
    location: Location,
    message: String,
}

impl Fault {
    fn of(violation: Violation) -> Self {
        let Violation { side, rule, location, message, .. } = violation;
        Self { side, rule, level: rule.level(), location, message }
    }

    pub(super) fn of_request(rule: &'static Rule, message: impl Into<String>) -> Self {
        let (side, location) = (Side::Request, Location::Message);
        Self { side, rule, level: rule.level(), location, message: message.into() }
    }

    /// Where it is, and what is wrong there.
    pub(crate) fn in_words(&self) -> String {
        match &self.location {
            Location::Message => self.message.clone(),
            location => format!("{location}: {}", self.message),
        }
    }

    fn remark(&mut self, remark: impl AsRef<str>) {
        self.message = format!("{} ({})", self.message, remark.as_ref());
    }

    pub(super) fn excuse(&mut self, excuse: impl AsRef<str>) {
        self.level = Level::Should;
        self.remark(excuse);
    }

    /// A client that is told of its mistake does no harm, and may be testing the refusal.
    pub(super) fn weigh_request(&mut self, status: StatusCode) {
        let status_number = status.as_u16();
        match self.rule.refusal() {
            _ if status.is_client_error() => {
                self.excuse(format!("the server refused it with {status_number}"));
            }
            Some(refusal) if status.is_success() && refusal.may_accept() => {
                self.excuse("the server accepted it, as it may");
            }
            Some(refusal) if status.is_success() => {
                self.remark(format!("the server accepted it, where B2 answers {refusal}"));
            }
            _ => {}
        }
    }
}

pub(super) fn faults(recorded: &Recorded, call: &Call, profile: Profile) -> Vec<Fault> {
    let Some(operation) = call.operation else {
        let message = "the path names no operation of the Native API";
        return vec![Fault::of_request(rules::WIRE_UNKNOWN_PATH, message)];
    };
    let context =
        Context::new(operation, call.version.unwrap_or(ApiVersion::LATEST)).profile(profile);
    let context = recorded.without_body.iter().copied().fold(context, Context::without_body);
    let on = |context| violations(&context, recorded, call, operation);
    let found = on(recorded.date.map_or(context, |date| context.date(date)));
    let mut faults: Vec<_> = found.into_iter().map(Fault::of).collect();

    // With no date to trust, only what was wrong from the version's first day is surely wrong.
    let is_dated = recorded.date.is_some() && matches!(recorded.messages, Messages::Exchange(..));
    if !is_dated && !faults.is_empty() {
        let always: HashSet<_> = on(context.date(call.first_day()))
            .into_iter()
            .map(|it| (it.side, it.location))
            .collect();
        for fault in &mut faults {
            if !always.contains(&(fault.side, fault.location.clone())) {
                fault.excuse("B2 did not always require this, and the entry has no sure date");
            }
        }
    }
    if let Messages::Exchange(_, Some(response)) = &recorded.messages {
        let of_request = faults.iter_mut().filter(|fault| fault.side == Side::Request);
        of_request.for_each(|fault| fault.weigh_request(response.status()));
    }
    faults
}

fn violations(
    context: &Context,
    recorded: &Recorded,
    call: &Call,
    operation: Operation,
) -> Vec<Violation> {
    let mut violations = match &recorded.messages {
        Messages::ResponseBody(_) if recorded.is_incomplete() => return Vec::new(),
        Messages::ResponseBody(body) if is_error(body) => {
            return validate::error_json(context, body);
        }
        Messages::ResponseBody(_) if operation.is_download() => return Vec::new(),
        Messages::ResponseBody(body) => return validate::response_json(context, body),
        Messages::Exchange(_, Some(response)) if call.target.is_none() => {
            validate::response(context, response)
        }
        Messages::Exchange(request, Some(response)) => {
            validate::exchange(context, request, response)
        }
        Messages::Exchange(request, None) => validate::request(context, request),
    };
    violations.retain(|violation| {
        !(matches!(violation.location, Location::Header(_))
            && recorded.without_headers.contains(&violation.side))
    });
    violations
}

/// For a body whose HTTP status is unknown. No success has any of these fields.
fn is_error(body: &[u8]) -> bool {
    let json = small_json(body).unwrap_or_default();
    ["code", "message", "status"].into_iter().filter(|field| json.get(field).is_some()).count() > 1
}
