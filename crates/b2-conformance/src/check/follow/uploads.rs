//! What each upload sends, and how each upload URL is used.

use b2_protocol::types::Sha1;
use b2_protocol::{ErrorCode, Operation, Rule, limits, rules, wordings};
use sha1::Digest;

use super::{Mistake, Origin};
use crate::check::har::Entry;
use crate::check::judge::Fault;
use crate::check::memory::Memory;
use crate::check::seen::{Seen, Span};

/// Clocks are not so exact that a shorter overlap is one.
const LEAST_OVERLAP_MILLIS: i64 = 50;

const SHA1_DIGITS: usize = 40;

/// The latest upload with each token.
#[derive(Default)]
pub(super) struct Uploads(Memory<Upload>);

struct Upload {
    span: Option<Span>,
    /// Whether its span is the server's own. A recorder may count the time that a request waits for its turn.
    is_timed_by_server: bool,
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
        let is_timed_by_server = origin.is_journal() || call.fault.is_some();
        let upload = Upload { span: call.span, is_timed_by_server, failure: failure(call, origin) };
        let earlier = token.and_then(|token| self.0.insert(token, upload));
        let spans = earlier.as_ref().and_then(|earlier| earlier.span.zip(call.span));
        let overlaps = spans.is_some_and(|(earlier, later)| {
            (earlier.start..=earlier.end - LEAST_OVERLAP_MILLIS).contains(&later.start)
        });
        if overlaps && earlier.as_ref().is_some_and(|it| it.is_timed_by_server)
            || is_refused_as_in_use(call)
        {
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
        None if origin.is_journal() || call.is_broken => rules::CLIENT_NEW_UPLOAD_URL,
        Some(408 | 500..) => rules::CLIENT_NEW_UPLOAD_URL,
        Some(401) if call.has_dead_token() => rules::CLIENT_UPLOAD_TOKEN,
        _ => return None,
    };
    Some((rule, crate::text::excerpt(&call.answer()).into()))
}

pub(super) fn too_large(call: &Seen) -> Option<Fault> {
    // Some take the megabytes for binary ones, and a digest can follow the content.
    let most = limits::ADVISED_SINGLE_UPLOAD_BYTES / 1_000_000 * (1 << 20) + SHA1_DIGITS as u64;
    let length = call.parameters["contentLength"].as_u64().filter(|length| *length > most)?;
    (call.operation == Operation::UploadFile).then(|| {
        Fault::of_request(
            rules::CLIENT_LARGE_FILE,
            format!("it sends {length} bytes in one upload"),
        )
    })
}

/// For an upload that was refused.
pub(super) fn wrong_sha1(call: &Seen, entry: &Entry<'_>, origin: Origin<'_>) -> Option<Mistake> {
    // A journal has no content, but its words are the emulator's.
    if origin.is_journal() {
        let is_said = call.error.as_ref()?.message().contains("did not match data");
        return is_said
            .then(|| (rules::CHECKSUM_MISMATCH, "its body does not have its SHA-1".into()));
    }
    let body = entry.request.body().ok()??;
    let length = entry.request.headers.content_length().or(entry.request.body_size.number());
    let is_lossy = || str::from_utf8(&body).is_ok_and(|text| text.contains('\u{fffd}'));
    if !call.has_status(400) || length != Some(body.len() as u64) || is_lossy() {
        return None;
    }
    let (content, stated) = match call.text("contentSha1")? {
        "hex_digits_at_end" => body.split_at_checked(body.len().checked_sub(SHA1_DIGITS)?)?,
        stated => (&body[..], stated.as_bytes()),
    };
    let stated: Sha1 = str::from_utf8(stated).ok()?.parse().ok()?;
    let actual = Sha1::from(sha1::Sha1::digest(content).0);
    let message = format!("its body has the SHA-1 {actual}, and not {stated}");
    (stated != actual).then_some((rules::CHECKSUM_MISMATCH, message))
}
