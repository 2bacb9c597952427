//! Issues and reads tokens.
//!
//! A token says what it is for, and is signed, so it leaves only the time of its end here. Once that
//! has passed it leaves nothing, and can still be told from one that was never issued.

use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::{Arc, Mutex, PoisonError};

use b2_protocol::types::{AuthToken, BucketId};
use b2_protocol::{ApiError, ErrorCode, rules, wordings};
use base64::prelude::{BASE64_URL_SAFE, Engine};
use sha1::{Digest, Sha1};

use super::downloads::Share;
use crate::Outcome;
use crate::clock::Millis;

/// Finds a token, even one that is percent-encoded or has lost its end.
pub(crate) const TOKEN_PATTERN: &str = "4_[0-9a-f_]{41}_[a-z]{4}_[A-Za-z0-9_-]{1,27}(?:=|%3[Dd])?";

/// A SHA-1 in base64.
const SIGNATURE_BYTES: usize = 28;

pub(crate) enum Purpose<'a> {
    /// `calls` is set if the token is to expire early.
    Account {
        calls: Option<u32>,
    },
    /// For the bucket or the large file of this id.
    Upload(&'a str),
    Download(Arc<Share>),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Account,
    Upload,
    Download,
}

impl Kind {
    const ALL: [Self; 3] = [Self::Account, Self::Upload, Self::Download];

    fn word(self) -> &'static str {
        match self {
            Self::Account => "acct",
            Self::Upload => "upld",
            Self::Download => "dnld",
        }
    }
}

/// What a token that was issued here says.
#[derive(Clone, Copy)]
pub(crate) struct Grant {
    serial: u64,
    pub(crate) key: usize,
    /// Part of the digest of an upload's target.
    target: u32,
    pub(crate) kind: Kind,
}

/// What a few tokens need besides.
enum Note {
    CallsLeft(u32),
    Share(Arc<Share>),
    Refused,
}

pub(crate) struct Tokens {
    salt: String,
    /// The serial number of the first of `ends`. All before it have expired.
    first: u64,
    ends: VecDeque<Millis>,
    notes: HashMap<u64, Note>,
    /// How many notes there were after the last sweep.
    swept_notes: usize,
    uploading: Arc<Mutex<HashSet<u64>>>,
}

/// The sole use of an upload token, until this is dropped.
pub(crate) struct Slot(u64, Arc<Mutex<HashSet<u64>>>);

impl Drop for Slot {
    fn drop(&mut self) {
        self.1.lock().unwrap_or_else(PoisonError::into_inner).remove(&self.0);
    }
}

impl Tokens {
    pub(crate) fn new(salt: String) -> Self {
        let (ends, notes, uploading) = Default::default();
        Self { salt, first: 0, ends, notes, swept_notes: 0, uploading }
    }

    /// It has the shape of B2's, and ends in `=` as those do, which a client has to encode in a query.
    pub(crate) fn issue(&mut self, key: usize, purpose: Purpose<'_>, end: Millis) -> AuthToken {
        let (kind, target, note) = match purpose {
            Purpose::Account { calls } => (Kind::Account, "", calls.map(Note::CallsLeft)),
            Purpose::Upload(target) => (Kind::Upload, target, None),
            Purpose::Download(share) => (Kind::Download, "", Some(Note::Share(share))),
        };
        let serial = self.first + self.ends.len() as u64;
        self.ends.push_back(end);
        self.notes.extend(note.map(|note| (serial, note)));
        let start = format!("4_{serial:025x}_{key:08x}_{:06x}_{}_", self.mark(target), kind.word());
        (start.clone() + &self.signature(&start)).into()
    }

    /// Nothing if it was not issued here. It may have expired.
    pub(crate) fn read(&self, token: &str) -> Option<Grant> {
        let (start, signature) =
            token.split_at_checked(token.len().checked_sub(SIGNATURE_BYTES)?)?;
        let mut fields =
            start.strip_prefix("4_").filter(|_| signature == self.signature(start))?.split('_');
        let mut number = || u64::from_str_radix(fields.next()?, 16).ok();
        let (serial, key, target) = (number()?, number()? as usize, number()? as u32);
        let word = fields.next()?;
        let kind = Kind::ALL.into_iter().find(|kind| kind.word() == word)?;
        // With a fixed seed, a token from before a reset is rightly signed.
        (serial < self.first + self.ends.len() as u64).then_some(Grant {
            serial,
            key,
            target,
            kind,
        })
    }

    /// Counts one use of a token, unless it has expired.
    pub(crate) fn redeem(&mut self, grant: Grant, now: Millis) -> Outcome<()> {
        let expired = || rules::AUTH_EXPIRED_TOKEN.refuse("Authorization token has expired");
        if self.end(grant.serial).is_none_or(|end| now >= *end) {
            return Err(expired());
        }
        if let Some(Note::CallsLeft(calls)) = self.notes.get_mut(&grant.serial) {
            *calls = calls.checked_sub(1).ok_or_else(expired)?;
        }
        Ok(())
    }

    /// What a download token reaches. Nothing if its bucket is gone.
    pub(crate) fn share(&self, grant: Grant) -> Option<Arc<Share>> {
        match self.notes.get(&grant.serial) {
            Some(Note::Share(share)) => Some(share.clone()),
            _ => None,
        }
    }

    /// Takes an upload token for one upload to `target`.
    pub(crate) fn occupy(&self, grant: Grant, target: &str) -> Outcome<Slot> {
        if grant.kind != Kind::Upload {
            return Err(
                rules::AUTH_TOKEN_KIND.refuse("an upload needs the token that came with its URL")
            );
        }
        if grant.target != self.mark(target) {
            return Err(rules::UPLOAD_TOKEN_SCOPE.refuse("the token came with another upload URL"));
        }
        if let Some(Note::Refused) = self.notes.get(&grant.serial) {
            return Err(ApiError::new(
                ErrorCode::ServiceUnavailable,
                "this upload URL takes no more",
            ));
        }
        if !self.uploading.lock().unwrap_or_else(PoisonError::into_inner).insert(grant.serial) {
            let message = wordings::UPLOAD_TOKEN_IN_USE.about("[redacted]");
            return Err(rules::UPLOAD_ONE_AT_A_TIME.refuse(message));
        }
        Ok(Slot(grant.serial, self.uploading.clone()))
    }

    /// `None` if it has been expired before.
    pub(crate) fn expire(&mut self, grant: Grant) -> Option<()> {
        (std::mem::take(self.end(grant.serial)?) > 0).then_some(())
    }

    /// Turns away every later upload with this token. `None` if that has been done before.
    pub(crate) fn refuse(&mut self, grant: Grant) -> Option<()> {
        (grant.kind == Kind::Upload && self.notes.insert(grant.serial, Note::Refused).is_none())
            .then_some(())
    }

    /// Whether a sweep is worth its time, which it then shares out over as many tokens.
    pub(crate) fn needs_sweep(&self, now: Millis) -> bool {
        let is_past = |index| self.ends.get(index).is_some_and(|end| now >= *end);
        self.notes.len() > 2 * self.swept_notes + 100 || is_past(0) && is_past(self.ends.len() / 8)
    }

    /// Frees what is kept for tokens that have expired or lost their bucket.
    pub(crate) fn sweep(&mut self, now: Millis, exists: impl Fn(&BucketId) -> bool) {
        let mut notes = std::mem::take(&mut self.notes);
        notes.retain(|serial, note| {
            let has_bucket = !matches!(note, Note::Share(share) if !exists(&share.bucket));
            has_bucket && self.end(*serial).is_some_and(|end| now < *end)
        });
        notes.shrink_to_fit();
        (self.swept_notes, self.notes) = (notes.len(), notes);
        let past = self.ends.iter().take_while(|end| now >= **end).count();
        self.ends.drain(..past);
        self.ends.shrink_to(2 * self.ends.len());
        self.first += past as u64;
    }

    fn end(&mut self, serial: u64) -> Option<&mut Millis> {
        self.ends.get_mut(serial.checked_sub(self.first)?.try_into().ok()?)
    }

    fn digest(&self, text: &str) -> [u8; 20] {
        Sha1::new().chain_update(&self.salt).chain_update(text).finalize().0
    }

    fn signature(&self, start: &str) -> String {
        BASE64_URL_SAFE.encode(self.digest(start))
    }

    fn mark(&self, target: &str) -> u32 {
        let [high, middle, low, ..] = self.digest(target);
        u32::from_be_bytes([0, high, middle, low])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_is_kept_of_a_token_that_has_expired_or_lost_its_bucket() {
        let mut tokens = Tokens::new("salt".to_owned());
        let mut share = |bucket: &str, end| {
            let share =
                Share { bucket: bucket.into(), prefix: String::new(), fixed: Default::default() };
            tokens.issue(0, Purpose::Download(Arc::new(share)), end)
        };
        let issued = [share("kept", 10), share("gone", 20), share("kept", 20)];
        assert!(!tokens.needs_sweep(9) && tokens.needs_sweep(10));

        tokens.sweep(10, |bucket| *bucket == "kept");
        assert_eq!((tokens.ends.len(), tokens.notes.len()), (2, 1));
        let grants = issued.map(|token| tokens.read(token.expose()).unwrap());
        assert_eq!(grants.map(|grant| tokens.redeem(grant, 10).is_ok()), [false, true, true]);
        tokens.sweep(20, |_| true);
        assert_eq!((tokens.ends.capacity(), tokens.notes.capacity()), (0, 0));
    }
}
