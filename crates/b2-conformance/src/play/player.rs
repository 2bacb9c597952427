//! Takes the steps of a case in turn, and has each response judged.

use std::pin::Pin;
use std::time::Duration;
use std::{mem, ptr};

use b2_protocol::{ApiVersion, Level, Operation, Profile};
use minijinja::Value;
use minijinja::value::Serde;
use serde_json::Value as Json;
use tokio::time::Instant;

use super::effects;
use super::failure::Failure;
use super::judge::{Judge, Verdict};
use super::pages::{Next, Walk, walks};
use super::sender::{Sender, Sent};
use super::stop::{Played, Stop};
use super::tries::Tries;
use super::validation::{Faulted, fault_at};
use crate::case::{Action, Call, Case, Reach, Scope, Step};
use crate::listing::Listing;
use crate::verdict::Sign;
use crate::wire::{Exchange, Fault, Parameters, Purpose};

/// More repeats than this come from a server's runaway list, not from a case.
const MOST_REPEATS: usize = 20_000;
/// A server that refuses a body longer than this may hang up before its answer can be read.
const SOCKET_BUFFER: usize = 65_536;
/// Before a step that has `within` asks again.
const FIRST_PAUSE: Duration = Duration::from_millis(500);

pub(super) struct Player<'a> {
    pub(super) case: &'a Case,
    pub(super) version: ApiVersion,
    pub(super) profile: Profile,
    /// The variables of the case, or of the set-up that is running.
    pub(super) scope: Scope,
    pub(super) sender: Sender<'a>,
}

type Pending<'a> = Pin<Box<dyn Future<Output = Played<Value>> + Send + 'a>>;

impl<'a> Player<'a> {
    /// Gives the result of the last step that ran. Steps that are not `judged` only have to work.
    pub(super) fn steps(&mut self, steps: &'a [Step], judged: bool) -> Pending<'_> {
        Box::pin(async move {
            let (mut last, outer) = (Value::from(()), self.sender.caller.line.purpose);
            self.sender.caller.line.purpose = if judged { outer } else { Purpose::SetUp };
            for step in steps {
                if step.applies_to(self.version, self.profile) {
                    let result = self.step(step).await.map_err(|stop| self.placed(stop, step))?;
                    last = result.unwrap_or(last);
                }
            }
            self.sender.caller.line.purpose = outer;
            Ok(last)
        })
    }

    /// Names the step, and the response that lacked what it needs.
    fn placed(&self, stop: Stop, step: &Step) -> Stop {
        let Stop::Wanting(field, cause) = stop else { return stop.at(&step.source) };
        let mut earlier = self.sender.record.history.calls().rev();
        earlier
            .find_map(|exchange| {
                let failure = fault_at(&field, exchange, &step.source, self.version, self.profile)?;
                Some(Stop::Spoilt((failure, exchange.clone()).into()))
            })
            .unwrap_or_else(|| Stop::from(cause).at(&step.source))
    }

    async fn step(&mut self, step: &'a Step) -> Played<Option<Value>> {
        let result = match &step.repeat {
            None => self.once(step).await?,
            Some((name, items)) => {
                let items = items.eval(&self.scope)?.try_iter();
                let items = items.map_err(|error| format!("`for` needs a list: {error}"))?;
                let items: Vec<_> = items.take(MOST_REPEATS + 1).collect();
                if items.len() > MOST_REPEATS {
                    return Err(format!("`for` has over {MOST_REPEATS} items").into());
                }
                let mut results = Vec::new();
                for item in items {
                    self.scope.set(name, item);
                    results.extend(self.once(step).await?);
                }
                Some(results.into())
            }
        };
        if let (Some(name), Some(result)) = (&step.keep_as, &result) {
            self.scope.set(name, result.clone());
        }
        Ok(result)
    }

    async fn once(&mut self, step: &'a Step) -> Played<Option<Value>> {
        self.sender.unless_stopped()?;
        if let Some(condition) = &step.condition
            && !condition.eval(&self.scope)?.is_true()
        {
            return Ok(None);
        }
        let account = self.sender.caller.account;
        Ok(match &step.action {
            Action::Call(call) if call.operations().any(|it| !account.has(it)) => {
                let reach = Reach::of(self.case, self.version, self.profile, |it| !account.has(it));
                if !reach.left_out.iter().any(|other| ptr::eq(*other, &**call)) {
                    return Err(Stop::Decided);
                }
                None
            }
            Action::Call(call) => Some(self.boxed_call(call).await?),
            Action::Group { steps, judged } => Some(self.steps(steps, *judged).await?),
            Action::Setup { setup, arguments } => {
                let mut inner = self.sender.given.clone();
                for (name, argument) in arguments {
                    inner.set(name, argument.eval(&self.scope)?);
                }
                let outer = mem::replace(&mut self.scope, inner);
                let last = self.steps(&setup.steps, false).await?;
                let inner = mem::replace(&mut self.scope, outer);
                Some(setup.gives.as_ref().map_or(Ok(last), |gives| gives.eval(&inner))?)
            }
            Action::Let(bindings) => {
                for (name, value) in bindings {
                    self.scope.set(name, value.eval(&self.scope)?);
                }
                None
            }
            Action::Wait(seconds) => {
                let duration = seconds.duration(&self.scope)?;
                self.sender.caller.line.wait(duration).await;
                self.sender.record.history.waited(duration);
                self.sender.play.windows.waited();
                None
            }
        })
    }

    fn is_judging(&self) -> bool {
        self.sender.caller.line.purpose == Purpose::Judged
    }

    /// Keeps the large state of a call off the stack of each set-up that it stands in.
    fn boxed_call(&mut self, call: &'a Call) -> Pending<'_> {
        Box::pin(self.call(call))
    }

    /// Gives the response's JSON body.
    async fn call(&mut self, call: &'a Call) -> Played<Value> {
        let parameters = match call.parameters.json(&self.scope)? {
            Json::Object(parameters) => parameters,
            Json::Null => Parameters::new(),
            _ => return Err("the parameters of a call must be a map".to_owned().into()),
        };
        let mut result = Value::from(());
        'walks: for (parameters, listing) in walks(call, parameters) {
            let (mut pause, end) = (FIRST_PAUSE, Instant::now() + call.within);
            let (exchange, verdict) = loop {
                let faulted = &mut Faulted::default();
                let exchange = match listing {
                    Some(listing) => {
                        self.all_pages(call, listing, parameters.clone(), faulted).await?
                    }
                    None => self.response(call, &parameters, faulted).await?,
                };
                let Some(exchange) = exchange else { continue 'walks };
                result = Serde(&exchange.json).into();
                let verdict = self.judge(call, &exchange, &result, faulted)?;
                if verdict.failures.is_empty() || Instant::now() >= end {
                    break (exchange, verdict);
                }
                self.sender.caller.line.wait(pause.min(end - Instant::now())).await;
                pause *= 2;
            };
            // After one failed check, the later ones of a history would only blame other rules for it.
            let is_must = |failure: &Failure| failure.rule.level() == Level::Must;
            let end = verdict.failures.iter().position(is_must).filter(|_| self.case.is_history);
            let mut failures =
                verdict.failures.into_iter().take(end.map_or(usize::MAX, |it| it + 1));
            failures.try_for_each(|failure| self.blame(failure, &exchange))?;
            verdict.choices.into_iter().for_each(|it| self.sender.record.chose(it));
            if verdict.is_final || end.is_some() {
                return Err(Stop::Decided);
            }
        }
        Ok(result)
    }

    fn judge(
        &mut self,
        call: &Call,
        exchange: &Exchange,
        json: &Value,
        faulted: &Faulted,
    ) -> Played<Verdict> {
        if self.case.reads.contains("response") {
            self.scope.set("response", describe(exchange, json));
        }
        if !self.is_judging() {
            return Ok(Verdict::default());
        }
        let Self { ref scope, version, profile, .. } = *self;
        let judge = Judge { exchange, scope, version, profile, faulted };
        Ok(judge.check(&call.check, self.case.rule, true)?)
    }

    /// For a failure that rests on what the case believes about the account.
    fn blame(&mut self, failure: Failure, exchange: &Exchange) -> Played<()> {
        if let Some(doubt) = self.sender.play.doubt() {
            return Err(Stop::Again(doubt));
        }
        self.sender.record.blame(failure, exchange);
        Ok(())
    }

    /// Whether the step asks for this error, or may meet this broken connection.
    fn expects(&mut self, call: &Call, exchange: &Exchange) -> bool {
        let still_sending =
            exchange.request.body().len() > SOCKET_BUFFER || !call.meanwhile.is_empty();
        self.is_judging()
            && match &exchange.response {
                Err(Fault::Broken(_) | Fault::Malformed(_)) => {
                    still_sending && call.check.refused.is_some()
                }
                Ok(response) if response.status().is_client_error() => {
                    let json = Serde(&exchange.json).into();
                    let verdict = self.judge(call, exchange, &json, &Faulted::default());
                    verdict.is_ok_and(|verdict| verdict.failures.is_empty())
                }
                _ => false,
            }
    }

    /// One response that the case can go on with. There is none if the connection was meant to break.
    async fn response(
        &mut self,
        call: &'a Call,
        parameters: &Parameters,
        faulted: &mut Faulted,
    ) -> Played<Option<Exchange>> {
        let mut tries = Tries::new(&mut self.sender);
        let (exchange, is_expected) = loop {
            let (mut exchange, is_sent) =
                match self.sender.send(call, parameters, &self.scope).await? {
                    Sent::Whole(exchange) => (exchange, true),
                    Sent::NoUrl(exchange) => (exchange, false),
                    Sent::Half(halfway) => {
                        self.sender.record.history.give_up();
                        self.steps(&call.meanwhile, true).await?;
                        if call.cut_off {
                            self.sender.caller.line.cut_off(halfway).await;
                            return Ok(None);
                        }
                        (self.sender.send_rest(halfway).await, true)
                    }
                };
            let is_expected = is_sent && self.expects(call, &exchange);
            if !tries.again(&mut self.sender, call, &mut exchange, is_expected).await? {
                let rules = match is_sent && self.is_judging() {
                    true => call.rules(self.case.rule, self.version, self.profile),
                    false => Vec::new(),
                };
                self.sender.answered(&exchange, parameters, rules);
                if !is_sent {
                    return Err(Stop::failed(exchange));
                }
                break (exchange, is_expected);
            }
        };
        self.sender.unless_stopped()?;

        if let Some(pattern) = &call.skip_on
            && exchange.response.is_ok()
            && !exchange.succeeded()
            && pattern.accepts(exchange.json.as_ref(), &self.scope)?
        {
            let reason = format!("the account lacks the feature: {}", exchange.summary());
            return Err(Stop::Skipped(self.sender.caller.account.safe(&reason)));
        }
        match (&exchange.response, self.is_judging()) {
            (Ok(_), true) if !exchange.is_over_a_limit() => {
                let Self { ref scope, version, profile, .. } = *self;
                for failure in faulted.validate(self.case, call, &exchange, scope, version, profile)
                {
                    self.sender.record.blame(failure, &exchange);
                }
                Ok(Some(exchange))
            }
            (Ok(_), _) if exchange.succeeded() => {
                let step = &call.check.source;
                match effects::missed(&exchange, parameters, step, self.version, self.profile) {
                    Some(failure) => Err(Stop::Spoilt((failure, exchange).into())),
                    None => Ok(Some(exchange)),
                }
            }
            (Err(_), true) if is_expected => Ok(None),
            (Err(fault), true) if fault.was_sent() => {
                let rule = call.operation.model().response_rule;
                let failure =
                    Failure::new(rule, &call.check.source, Sign::Refused, fault.to_string());
                self.sender.record.blame(failure, &exchange);
                Err(Stop::Decided)
            }
            _ => Err(Stop::failed(exchange)),
        }
    }

    /// The last page, with the entries of all.
    async fn all_pages(
        &mut self,
        call: &'a Call,
        listing: Listing,
        parameters: Parameters,
        faulted: &mut Faulted,
    ) -> Played<Option<Exchange>> {
        let given_bucket = &self.sender.caller.account.target.bucket_id;
        let is_own = call.operation != Operation::ListKeys && given_bucket.is_none();
        let mut walk =
            Walk::new(listing, parameters, is_own.then_some(self.sender.play.made.count));
        while let Some(mut page) = self.response(call, &walk.parameters, faulted).await? {
            let why = match walk.take(&mut page) {
                Next::Page => continue,
                Next::End => return Ok(Some(page)),
                // A page that the validator has faulted has shown the cause already.
                Next::Endless(_) if faulted.any_must() => return Err(Stop::Decided),
                Next::Endless(why) if self.is_judging() => {
                    let rule = listing.rules.cursor.unwrap_or(call.operation.model().response_rule);
                    let failure =
                        Failure::new(rule, &call.check.source, Sign::Wrong, why.to_owned());
                    self.blame(failure, &page)?;
                    return Err(Stop::Decided);
                }
                Next::Endless(why) => why,
                Next::TooLong => "the listing is too long to follow to its end",
            };
            let cause = format!("{}: {why}", call.operation.name());
            return Err(Stop::Blocked(cause, None, Some(page.into())));
        }
        Ok(None)
    }
}

/// The variable `response`.
fn describe(exchange: &Exchange, json: &Value) -> Value {
    Value::from_pairs([
        ("status", exchange.status().map(|status| status.as_u16()).into()),
        ("ok", exchange.succeeded().into()),
        ("headers", Value::from_pairs(exchange.response_headers())),
        ("json", json.clone()),
        ("body", Value::from_bytes(exchange.response_body().to_vec())),
    ])
}
