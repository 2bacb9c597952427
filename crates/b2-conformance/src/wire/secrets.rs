//! Keeps keys and tokens out of everything that is shown or stored.

use std::collections::{BTreeSet, HashMap};
use std::ops::{Bound, Range};
use std::sync::LazyLock;

use base64::prelude::{BASE64_STANDARD, Engine};
use http::HeaderValue;
use http::header::AUTHORIZATION;
use regex_lite::Regex;

use super::Exchange;
use super::escapes::unescaped;
use super::issued::{Answer, LONGEST_WORD, Reach, SHORTEST_DISTINCT, is_a_value, issues_a_secret};
use crate::text::printable;

pub(crate) use b2_protocol::har::{CUSTOMER_KEY, REDACTED};

/// A longer credential is hidden even if the server never issued it: it may be a real one, altered.
pub(crate) const LONGEST_MADE_UP_TOKEN: usize = 24;
/// A shorter key or signing secret in a request is a deliberate mistake, and may be any common word.
const SHORTEST_SENT: usize = 16;
/// Secrets are looked up by their last bytes: the tokens of one key all start alike.
const TAIL: usize = SHORTEST_DISTINCT;
/// The bytes that keeping one secret takes beside its own.
const OVERHEAD: usize = 200;
const LONGEST_LINE: usize = 400;
/// A longer secret is learnt in pieces.
const LONGEST_SECRET: usize = 1024;
/// How far past a cut we look for a secret that the cut would halve, even if it is all escapes.
const LOOKAHEAD: usize = 6 * LONGEST_SECRET;
/// Of one response, in bytes. A run keeps all that it learns.
const MOST_LEARNT: usize = 100_000;
/// What the validator puts after the start of a long value, and the most that it shows of one.
const CUT: (&str, usize) = ("\"…", 60);

/// A secret that its place gives away, in JSON (even if that is cut off), a query or a URL.
static LABELLED: LazyLock<Regex> = LazyLock::new(|| {
    let fields =
        "authorization.?token|application.?key|customer.?key|hmac.?sha256.?signing.?secret";
    let in_json = format!(r#""(?i:{fields})"\s*:\s*"((?:[^"\\]|\\.)+)"#);
    Regex::new(&format!(r#"{in_json}|[?&]Authorization=([^&\s"\\]+)|://([^/@\s"]*:[^/@\s"]+)@"#))
        .expect("the expression is valid")
});

/// In a response's extensions: the `Proxy-Authorization` that the request got on its way.
#[derive(Clone)]
pub(super) struct ProxyCredentials(pub(super) HeaderValue);

/// The secrets seen so far. A run learns thousands, so redacting does not loop over them.
#[derive(Default)]
pub(crate) struct Secrets {
    long: BTreeSet<Vec<u8>>,
    long_bytes: usize,
    lengths_by_tail: HashMap<[u8; TAIL], BTreeSet<usize>>,
    /// Those that are not hidden just anywhere.
    short: HashMap<String, Reach>,
}

impl Secrets {
    /// About what they take in memory.
    pub(crate) fn bytes(&self) -> usize {
        self.long_bytes + OVERHEAD * (self.long.len() + self.short.len())
    }

    pub(crate) fn add(&mut self, secret: &str) {
        self.hide(secret, Reach::of(secret));
    }

    fn hide(&mut self, secret: &str, reach: Reach) {
        if reach < Reach::Anywhere {
            if !secret.trim().is_empty() {
                let known = self.short.entry(secret.to_owned()).or_insert(reach);
                *known = reach.max(*known);
            }
            return;
        }
        let mut rest = secret;
        while let Some(piece) = rest.as_bytes().get(..rest.floor_char_boundary(LONGEST_SECRET))
            && let Some(tail) = piece.last_chunk()
        {
            if !self.long.contains(piece) {
                self.lengths_by_tail.entry(*tail).or_default().insert(piece.len());
                self.long.insert(piece.into());
                self.long_bytes += piece.len();
            }
            rest = &rest[piece.len()..];
        }
    }

    /// Learns the keys and tokens that an exchange carries, in case the server repeats them.
    pub(crate) fn learn(&mut self, exchange: &Exchange) {
        let Exchange { operation, request, .. } = exchange;
        let header = |name: &str| request.headers().get(name).and_then(|it| it.to_str().ok());
        let body = if operation.is_upload() { &[][..] } else { request.body() };
        let body = str::from_utf8(body).unwrap_or_default();

        let token = header(AUTHORIZATION.as_str()).unwrap_or_default();
        let made_up = token.len() <= LONGEST_MADE_UP_TOKEN;
        self.add(token.strip_prefix("Basic ").unwrap_or(if made_up { "" } else { token }));
        let sent = labelled(body).map(|span| &body[span]).chain(header(CUSTOMER_KEY));
        sent.filter(|secret| secret.len() >= SHORTEST_SENT).for_each(|secret| self.add(secret));

        let Ok(response) = &exchange.response else { return };
        if let Some(ProxyCredentials(credentials)) = response.extensions().get() {
            self.learn_basic(credentials);
        }
        // A redirect may point to a signed URL.
        if issues_a_secret(*operation) || exchange.redirect().is_some() {
            self.learn_issued(&Answer {
                operation: *operation,
                asked: [&request.uri().to_string(), body],
                succeeded: exchange.succeeded(),
                headers: &exchange.response_headers(),
                body: response.body(),
                json: exchange.json.as_ref(),
            });
        }
    }

    /// Takes for a secret all that is not known to be harmless.
    pub(crate) fn learn_issued(&mut self, answer: &Answer<'_>) {
        let mut room = MOST_LEARNT;
        for (secret, reach) in answer.suspects() {
            let secret = &secret[..secret.floor_char_boundary(room.min(MOST_LEARNT / 4))];
            room -= secret.len();
            self.hide(secret, reach);
            // Text that is not JSON may have escapes of its own.
            if let Some((plain, _)) = unescaped(secret) {
                self.hide(&plain, reach.min(Reach::of(&plain)));
            }
        }
    }

    fn learn_basic(&mut self, header: &HeaderValue) {
        let encoded = header.to_str().unwrap_or_default().trim_start_matches("Basic ");
        self.add(encoded);
        let decoded = BASE64_STANDARD.decode(encoded).unwrap_or_default();
        String::from_utf8_lossy(&decoded).splitn(2, ':').for_each(|part| self.add(part));
    }

    /// The first `limit` bytes of `text`, or all of it, without secrets.
    pub(crate) fn redact(&self, text: &str, limit: usize) -> String {
        let cut = text.floor_char_boundary(limit);
        let mut spans = self.find(&text[..text.floor_char_boundary(cut + LOOKAHEAD)], 2);
        spans.sort_by_key(|span| span.start);

        let mut shown = String::new();
        let mut done = 0;
        for span in spans.into_iter().filter(|span| span.start < cut) {
            if span.start >= done {
                shown.push_str(&text[done..span.start]);
                shown.push_str(REDACTED);
            }
            done = done.max(span.end);
        }
        shown.push_str(&text[done.min(cut)..cut]);
        if cut.max(done) < text.len() {
            shown.push('…');
        }
        shown
    }

    /// One line of a message, fit to show.
    pub(crate) fn line(&self, text: &str) -> String {
        printable(&self.redact(text, LONGEST_LINE)).into_owned()
    }

    /// Like [`Self::redact`], for a body that may not be text.
    pub(crate) fn redact_bytes(&self, bytes: &[u8], limit: usize) -> String {
        let near = &bytes[..bytes.len().min(limit.saturating_add(LOOKAHEAD))];
        self.redact(&String::from_utf8_lossy(near), limit)
    }

    /// Looks under so many `layers` of escapes too.
    fn find(&self, text: &str, layers: usize) -> Vec<Range<usize>> {
        let bytes = text.as_bytes();
        let mut spans: Vec<_> = labelled(text).collect();
        for (end, tail) in (TAIL..).zip(bytes.windows(TAIL)) {
            let lengths = self.lengths_by_tail.get(tail).into_iter().flatten();
            let candidates = lengths.filter_map(|length| Some(end.checked_sub(*length)?..end));
            spans.extend(candidates.filter(|span| self.long.contains(&bytes[span.clone()])));
        }
        spans.extend(text.match_indices(CUT.0).filter_map(|(end, _)| self.halved(text, end)));
        if !self.short.is_empty() {
            spans.extend(self.words(text));
        }
        if layers > 0
            && let Some((plain, starts)) = unescaped(text)
        {
            let found = self.find(&plain, layers - 1).into_iter();
            spans.extend(found.map(|span| starts[span.start]..starts[span.end]));
        }
        spans
    }

    /// The start of a secret of which the text has nothing after `end`.
    fn halved(&self, text: &str, end: usize) -> Option<Range<usize>> {
        let is_a_start = |part: &str| {
            let onwards = (Bound::Included(part.as_bytes()), Bound::Unbounded);
            let next = self.long.range::<[u8], _>(onwards).next();
            next.is_some_and(|secret| secret.starts_with(part.as_bytes()))
        };
        let starts = end.saturating_sub(CUT.1)..end.saturating_sub(2);
        starts.map(|start| start..end).find(|span| text.get(span.clone()).is_some_and(is_a_start))
    }

    fn words(&self, text: &str) -> impl Iterator<Item = Range<usize>> {
        let joins = |c: char| c.is_alphanumeric() || "_-".contains(c);
        let starts = text.char_indices().map(|(start, _)| start);
        starts
            .filter(move |start| !text[..*start].ends_with(joins))
            .flat_map(|start| (1..LONGEST_WORD).map(move |length| start..start + length))
            .filter(move |span| text.get(span.end..).is_some_and(|rest| !rest.starts_with(joins)))
            .filter(|span| match self.short.get(&text[span.clone()]) {
                Some(Reach::Value) => is_a_value(text, span.start, span.end),
                found => found.is_some(),
            })
    }
}

fn labelled(text: &str) -> impl Iterator<Item = Range<usize>> {
    // The expression is slow, and most text has nothing for it.
    let hints = ["uthorization", "ey\"", "ecret\"", "EY\"", "OKEN\"", "@"];
    let likely = hints.iter().any(|hint| text.contains(hint));
    let found = likely.then(|| LABELLED.captures_iter(text)).into_iter().flatten();
    found.filter_map(|groups| Some(groups.iter().skip(1).flatten().next()?.range()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn knowing(secret: &str) -> Secrets {
        let mut secrets = Secrets::default();
        secrets.add(secret);
        secrets
    }

    #[test]
    fn hides_a_secret_in_each_of_its_spellings() {
        let secrets = knowing("K00+abc/def=");
        let text = "K00+abc/def= K00%2Babc/def= K00%2babc%2Fdef%3D.";
        assert_eq!(secrets.redact(text, 100), "[redacted] [redacted] [redacted].");
        let text = r"é%é K00\u002Babc\/def\u003d K00+abc\\/def= K00+abc~1def= %C3";
        let shown = secrets.redact_bytes(text.as_bytes(), usize::MAX);
        assert_eq!(shown, "é%é [redacted] [redacted] [redacted] %C3");
    }

    #[test]
    fn hides_a_sent_encryption_key_or_signing_secret_that_the_server_repeats() {
        let [header, key, signing] = ["h", "k", "s"].map(|letter| letter.repeat(24));
        let body = serde_json::json!([
            {"customerKey": key, "hmacSha256SigningSecret": signing},
            {"customerKey": "bad"},
        ]);
        let request = http::Request::builder().header(CUSTOMER_KEY, &header);
        let mut secrets = Secrets::default();
        secrets.learn(&Exchange {
            operation: b2_protocol::Operation::CopyFile,
            request: request.body(body.to_string().into()).unwrap(),
            response: Err(crate::wire::Fault::Frozen),
            json: None,
            pages: 1,
        });
        let shown = secrets.line(&format!("bad {header} {key} {signing}"));
        assert_eq!(shown, "bad [redacted] [redacted] [redacted]");
    }

    #[test]
    fn a_cut_leaves_no_half_of_a_secret() {
        assert_eq!(knowing("0123456789").redact("é 0123456789 more", 7), "é [redacted]…");
    }

    #[test]
    fn hides_an_unknown_token_in_broken_json() {
        let shown = Secrets::default().redact(r#"{"authorizationToken": "4_00ab"#, 100);
        assert_eq!(shown, r#"{"authorizationToken": "[redacted]"#);
    }

    #[test]
    fn a_short_secret_is_hidden_only_as_a_word() {
        assert_eq!(knowing("a").redact("bad a", 100), "bad [redacted]");
        let names = "b2_create_key create-key.name keyName applicationKey";
        for word in ["key", "application", "create_key"] {
            assert_eq!(knowing(word).line(names), names);
        }
    }

    #[test]
    fn hides_a_secret_of_any_length() {
        let secret: String = (0..3000).map(|n| format!("{n:04}")).collect();
        assert_eq!(knowing(&secret).line(&format!("a {secret}")), "a [redacted]…");
    }
}
