//! A step that calls an operation: its pages, and what is made of the response.

use std::collections::HashSet;

use b2_protocol::Operation;
use minijinja::Value;
use minijinja::value::Serde;
use serde_json::Value as Json;

use super::judge::{Failure, Judge};
use super::play::{Play, Played, Stop};
use super::request::Parameters;
use super::validation::Faulted;
use crate::Source;
use crate::fixture::{Call, Excuses, Found, Pages, Scope};
use crate::listing::{Listing, advance, listing_of};
use crate::wire::{Exchange, Fault, Purpose};

/// Pages that a listing may have beyond one for each thing that the case can have made.
const SPARE_PAGES: usize = 100;
/// The most pages of a listing that also holds what others have made.
const MOST_SHARED_PAGES: usize = 2000;
const MOST_LISTED_BYTES: usize = 32_000_000;
/// A server that refuses a body longer than this may hang up before its answer can be read.
const SOCKET_BUFFER: usize = 65_536;

impl<'a> Play<'a> {
    /// Gives the response's JSON body.
    pub(super) async fn call(
        &mut self,
        call: &'a Call,
        scope: &mut Scope,
        purpose: Purpose,
    ) -> Played<Value> {
        let at = &call.check.source;
        let parameters = match self.known(call.parameters.json(scope), at)? {
            Json::Object(parameters) => parameters,
            Json::Null => Parameters::new(),
            _ => return Err(self.blocked("the parameters of a call must be a map", at, None)),
        };
        let is_raw = call.body.is_some() || call.query.is_some();
        let listing = listing_of(call.operation).filter(|_| !is_raw);

        let walks = match (listing, &call.pages) {
            (Some(listing), Some(Pages::Sizes(sizes))) => {
                let with_size = |size: &u64| {
                    let mut parameters = parameters.clone();
                    parameters.insert(listing.size.to_owned(), (*size).into());
                    (parameters, Some(listing))
                };
                sizes.iter().map(with_size).collect()
            }
            (Some(listing), None) if parameters.contains_key(listing.size) => {
                vec![(parameters, None)]
            }
            (_, Some(Pages::First)) => vec![(parameters, None)],
            _ => vec![(parameters, listing)],
        };
        let mut result = Value::from(());
        for (parameters, listing) in walks {
            let mut faulted = Faulted::default();
            let exchange = match listing {
                Some(listing) => {
                    self.all_pages(call, listing, parameters, scope, purpose, &mut faulted).await?
                }
                None => self.response(call, &parameters, scope, purpose, &mut faulted).await?,
            };
            if let Some(exchange) = exchange {
                result = Serde(&exchange.json).into();
                if self.case.reads.contains("response") {
                    scope.set("response", describe(&exchange, &result));
                }
                if purpose == Purpose::Judged {
                    self.judge(call, &exchange, scope, &faulted)?;
                }
            }
        }
        Ok(result)
    }

    /// One response that the case can go on with. There is none if the connection was meant to break.
    async fn response(
        &mut self,
        call: &'a Call,
        parameters: &Parameters,
        scope: &mut Scope,
        purpose: Purpose,
        faulted: &mut Faulted,
    ) -> Played<Option<Exchange>> {
        let at = &call.check.source;
        let Some(exchange) = self.send(call, parameters, scope, purpose).await? else {
            return Ok(None);
        };
        self.unless_interrupted()?;

        if let Some(pattern) =
            call.skip_on.as_ref().filter(|_| exchange.response.is_ok() && !exchange.succeeded())
        {
            let matcher = self.known(pattern.resolve(scope), at)?;
            if matcher.matches(&Found::json(exchange.json.as_ref()), &Excuses::default()) {
                let reason = format!("the account lacks the feature: {}", exchange.summary());
                return Err(Stop::Skipped(self.run.safe(&reason)));
            }
        }
        let still_sending =
            exchange.request.body().len() > SOCKET_BUFFER || !call.meanwhile.is_empty();
        match (&exchange.response, purpose) {
            (Ok(_), Purpose::Judged) if !exchange.is_over_a_limit() => {
                self.validate(call, &exchange, scope, faulted);
                Ok(Some(exchange))
            }
            (Ok(_), _) if exchange.succeeded() => Ok(Some(exchange)),
            (Err(Fault::Broken(_)), Purpose::Judged)
                if still_sending && call.check.refused.is_some() =>
            {
                Ok(None)
            }
            (
                Err(
                    fault @ (Fault::Broken(_)
                    | Fault::TimedOut(_)
                    | Fault::Endless(_)
                    | Fault::Bloated),
                ),
                Purpose::Judged,
            ) => {
                let rule = call.operation.model().response_rule;
                self.blame(Failure::new(rule, at, fault.to_string()), &exchange);
                Err(Stop::Decided)
            }
            _ => Err(self.failed(&exchange, at)),
        }
    }

    /// The last page, with the entries of all.
    async fn all_pages(
        &mut self,
        call: &'a Call,
        listing: Listing,
        mut parameters: Parameters,
        scope: &mut Scope,
        purpose: Purpose,
        faulted: &mut Faulted,
    ) -> Played<Option<Exchange>> {
        let is_shared =
            call.operation == Operation::ListKeys || self.run.target.bucket_id.is_some();
        let most_pages = if is_shared { MOST_SHARED_PAGES } else { SPARE_PAGES + self.ledger.made };
        let (mut entries, mut bytes) = (Vec::new(), 0);
        let mut asked = HashSet::from([Json::Object(parameters.clone()).to_string()]);
        loop {
            let Some(mut exchange) =
                self.response(call, &parameters, scope, purpose, faulted).await?
            else {
                return Ok(None);
            };
            let goes_on = advance(listing, exchange.result(), &mut parameters);
            let Some(Json::Array(page)) =
                exchange.json.as_mut().and_then(|json| json.get_mut(listing.items))
            else {
                return Ok(Some(exchange));
            };
            entries.append(page);
            if !goes_on {
                *page = entries;
                exchange.pages = asked.len();
                return Ok(Some(exchange));
            }

            bytes += exchange.response.as_ref().map_or(0, |response| response.body().len());
            let repeats = !asked.insert(Json::Object(parameters.clone()).to_string());
            let why = if repeats {
                "the listing never ends: it gives the same cursor again"
            } else if asked.len() <= most_pages && bytes <= MOST_LISTED_BYTES {
                continue;
            } else if is_shared {
                "the listing is too long to follow to its end"
            } else {
                "the listing never ends: it goes on far past all that the case has made"
            };
            let at = &call.check.source;
            if purpose != Purpose::Judged || is_shared && !repeats {
                return Err(self.blocked(
                    &format!("{}: {why}", call.operation.name()),
                    at,
                    Some(&exchange),
                ));
            }
            // A page that the validator has faulted has shown the cause already.
            if !faulted.any_must() {
                let rule = listing.rules.cursor.unwrap_or(call.operation.model().response_rule);
                self.blame(Failure::new(rule, at, why.to_owned()), &exchange);
            }
            return Err(Stop::Decided);
        }
    }

    fn judge(
        &mut self,
        call: &Call,
        exchange: &Exchange,
        scope: &Scope,
        faulted: &Faulted,
    ) -> Played<()> {
        let judge = Judge::new(exchange, scope, self.version, self.run.options.profile, faulted);
        let verdict = self.known(judge.judge(&call.check, self.case.rule), &call.check.source)?;
        for failure in verdict.failures {
            self.blame(failure, exchange);
        }
        if verdict.is_final { Err(Stop::Decided) } else { Ok(()) }
    }

    pub(super) fn blame(&mut self, failure: Failure, exchange: &Exchange) {
        self.record.add(failure, exchange, self.version, &self.run.wire);
    }

    /// Blocks the case on a call that had to work.
    pub(super) fn failed(&self, exchange: &Exchange, at: &Source) -> Stop {
        let cause = match &exchange.response {
            Err(of_any_call @ (Fault::Unreachable(_) | Fault::Frozen)) => of_any_call.to_string(),
            _ => exchange.failure(),
        };
        self.blocked(&cause, at, Some(exchange))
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
