//! The parts that the traffic has shown, and a finish that does not fit them.

use b2_protocol::{ErrorCode, Operation, limits, rules};

use super::Mistake;
use super::shown::Shown;
use crate::check::memory::{Memory, digest};
use crate::check::seen::Seen;

#[derive(Default)]
pub(super) struct Parts {
    /// By file id and number: the size, and the digest of the SHA-1.
    stored: Memory<(u64, u64), 100_000>,
    endings: Memory<Ending>,
}

#[derive(Clone, Copy)]
enum Ending {
    Finished,
    Cancelled,
    /// A call that may have ended the file got no clear answer.
    Unclear,
}

impl Parts {
    pub(super) fn learn(&mut self, call: &Seen, shown: &Shown<'_>) {
        let ending = match call.operation {
            Operation::FinishLargeFile if call.succeeded() => Some(Ending::Finished),
            Operation::CancelLargeFile if call.succeeded() => Some(Ending::Cancelled),
            Operation::FinishLargeFile | Operation::CancelLargeFile => {
                call.status.is_none_or(|it| it.is_server_error()).then_some(Ending::Unclear)
            }
            _ => None,
        };
        call.text("fileId").zip(ending).and_then(|(id, ending)| self.endings.insert(id, ending));
        for part in shown.all() {
            let (Some(id), Some(sha1)) = (part.file_id.as_deref(), &part.content_sha1) else {
                continue;
            };
            if let Some((number, size)) = part.part_number.zip(part.content_length) {
                self.stored.insert((id, number), (size, plain_sha1(sha1)));
            }
        }
    }

    /// For a finish of the file `id` that was refused.
    pub(super) fn mistake(&self, call: &Seen, id: &str, smallest: u64) -> Option<Mistake> {
        let ended = |rule, how| Some((rule, format!("an earlier call has {how} it")));
        match self.endings.get(id) {
            Some(Ending::Finished) => return ended(rules::FINISH_LARGE_FILE_TWICE, "finished"),
            Some(Ending::Cancelled) => {
                return ended(rules::FINISH_LARGE_FILE_CANCELLED, "cancelled");
            }
            Some(Ending::Unclear) => return None,
            None => {}
        }
        let digests = call.parameters["partSha1Array"].as_array()?;
        let stored = |number: usize| self.stored.get((id, u32::try_from(number).ok()?));
        let last = (1..=limits::PART_NUMBER as usize).rfind(|number| stored(*number).is_some())?;
        // Another machine may have sent a part, so it takes the server's word too.
        if call.code() == Some(&ErrorCode::MissingPart) {
            let number = (1..=digests.len()).find(|number| stored(*number).is_none())?;
            return Some((
                rules::FINISH_LARGE_FILE_MISSING_PART,
                format!("part {number} was not uploaded"),
            ));
        }
        let misfit = (1..).zip(digests).find_map(|(number, given)| match *stored(number)? {
            (_, sha1) if Some(sha1) != given.as_str().map(plain_sha1) => {
                let message =
                    format!("/partSha1Array/{}: is not the SHA-1 of part {number}", number - 1);
                Some((rules::FINISH_LARGE_FILE_DIGEST_MISMATCH, message))
            }
            (size, _) if size < smallest && number < digests.len() => {
                let message = format!("part {number} has {size} bytes, and needs {smallest}");
                Some((rules::FINISH_LARGE_FILE_SMALL_PART, message))
            }
            _ => None,
        });
        let left_out =
            || (rules::FINISH_LARGE_FILE_EXTRA_PART, format!("it leaves out part {last}"));
        misfit.or_else(|| (last > digests.len()).then(left_out))
    }
}

fn plain_sha1(text: &str) -> u64 {
    digest(text.trim_start_matches("unverified:").to_ascii_lowercase())
}
