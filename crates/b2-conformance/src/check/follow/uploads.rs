//! How each upload URL is used.

use b2_protocol::{ErrorCode, Operation, Rule, limits, rules, wordings};

use super::Origin;
use crate::check::judge::Fault;
use crate::check::memory::Memory;
use crate::check::seen::{Seen, Span};

/// Clocks are not so exact that a shorter overlap is one.
const LEAST_OVERLAP_MILLIS: i64 = 50;

/// The latest upload with each token.
#[derive(Default)]
pub(super) struct Uploads(Memory<Upload>);

struct Upload {
    span: Option<Span>,
    /// The rule that forbids another use of the token, and the answer that makes it so.
    failure: Option<(&'static Rule, String)>,
}

impl Uploads {
    pub(super) fn follow(
        &mut self,
        call: &Seen,
        token: Option<&str>,
        origin: Origin<'_>,
    ) -> Option<Fault> {
        call.operation.is_upload().then_some(())?;
        let upload = Upload { span: call.span, failure: failure(call, origin) };
        let earlier = token.and_then(|token| self.0.insert(token, upload));
        let spans = earlier.as_ref().and_then(|earlier| earlier.span.zip(call.span));
        let overlaps = spans.is_some_and(|(earlier, later)| {
            (earlier.start..=earlier.end - LEAST_OVERLAP_MILLIS).contains(&later.start)
        });
        // A recorder may count the time that a request waits for its turn.
        if overlaps && origin.is_journal() || is_refused_as_in_use(call) {
            let message = "it began while another upload was using its URL and token";
            return Some(Fault::of_request(rules::CLIENT_URL_PER_UPLOAD, message));
        }
        let is_later = spans.is_none_or(|(earlier, later)| later.start >= earlier.start);
        let (rule, answer) = earlier?.failure.filter(|_| is_later)?;
        Some(Fault::of_request(
            rule,
            format!("it uses the URL and token of an upload that got {answer}"),
        ))
    }
}

/// B2 once had no code for this.
fn is_refused_as_in_use(call: &Seen) -> bool {
    let words = wordings::UPLOAD_TOKEN_IN_USE.about("");
    let is_said = call.error.as_ref().is_some_and(|it| it.message().starts_with(words.trim()));
    call.was_refused() && (is_said || call.code() == Some(&ErrorCode::AuthTokenLimit))
}

fn failure(call: &Seen, origin: Origin<'_>) -> Option<(&'static Rule, String)> {
    let rule = match call.status.map(|status| status.as_u16()) {
        // In a recording it may have been cancelled, or only not recorded.
        None if origin.is_journal() => rules::CLIENT_NEW_UPLOAD_URL,
        Some(408 | 500..) => rules::CLIENT_NEW_UPLOAD_URL,
        Some(401) if call.has_dead_token() => rules::CLIENT_UPLOAD_TOKEN,
        _ => return None,
    };
    Some((rule, crate::text::excerpt(&call.answer()).into()))
}

pub(super) fn too_large(call: &Seen) -> Option<Fault> {
    // Some take the megabytes for binary ones, and a digest can follow the content.
    let most = limits::ADVISED_SINGLE_UPLOAD_BYTES / 1_000_000 * (1 << 20) + 40;
    let length = call.parameters["contentLength"].as_u64().filter(|length| *length > most)?;
    (call.operation == Operation::UploadFile).then(|| {
        Fault::of_request(
            rules::CLIENT_LARGE_FILE,
            format!("it sends {length} bytes in one upload"),
        )
    })
}
