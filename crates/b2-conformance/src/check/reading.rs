//! One pass over a file, which judges each entry alone and beside those before it.

use std::io::BufRead;

use b2_protocol::validate::Side;
use b2_protocol::{Profile, rules};

use super::calls::{Call, KnownUrls, hopeless_preflight};
use super::follow::{Follower, Found, Origin};
use super::har::each_entry;
use super::judge::{self, Fault};
use super::restore::{Messages, Recorded};
use super::seen::Seen;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Counts {
    pub(super) checked: usize,
    pub(super) ignored: usize,
    pub(super) incomplete: usize,
    /// Of the ignored and the incomplete, those that are so for their size.
    pub(super) too_large: usize,
}

impl std::ops::AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.checked += other.checked;
        self.ignored += other.ignored;
        self.incomplete += other.incomplete;
        self.too_large += other.too_large;
    }
}

/// Hears what a pass finds.
pub(crate) trait Listener {
    fn found(&mut self, found: Found);

    fn call(&mut self, _: Seen, _: Option<&http::Response<Vec<u8>>>) {}
}

pub(super) fn read(
    file: &mut dyn BufRead,
    urls: &mut KnownUrls,
    (profile, origin): (Profile, Origin<'_>),
    listener: &mut dyn Listener,
) -> Result<Counts, String> {
    let (mut counts, mut follower) = (Counts::default(), Follower::new(origin));
    each_entry(file, |index, entry| {
        let found = |call: &Call, fault| {
            let Call { operation, version, .. } = *call;
            Found { entry: index, operation, version, fault, is_doubtful: false }
        };
        let Some(entry) = entry else {
            counts += Counts { ignored: 1, too_large: 1, ..Counts::default() };
            return Ok(());
        };
        urls.learn(entry);
        if let Some(call) = hopeless_preflight(entry) {
            let message =
                "a browser asked whether a page may make this call, which B2 never allows";
            let mut fault = Fault::of_request(rules::CORS_PREFLIGHT_DENIED, message);
            match entry.response.status.number().filter(|status| *status > 0) {
                Some(status) => fault.excuse(format!("the server refused it with {status}")),
                None => fault.excuse("the browser blocked it"),
            }
            listener.found(found(&call, fault));
            counts.checked += 1;
            return Ok(());
        }
        let Some(call) = urls.call(entry) else {
            counts.ignored += 1;
            return Ok(());
        };
        let recorded = Recorded::of(entry, &call)?;
        counts.checked += 1;
        counts.incomplete += usize::from(recorded.is_incomplete());
        counts.too_large += usize::from(recorded.is_too_large);

        let faults = judge::faults(&recorded, &call, profile);
        let is_malformed = faults.iter().any(|fault| fault.side == Side::Request);
        faults.into_iter().for_each(|fault| listener.found(found(&call, fault)));
        if let Messages::Exchange(_, response) = &recorded.messages
            && let Some(seen) = Seen::of(index, entry, &call, &recorded)
        {
            let body = response.as_ref().map_or(&[][..], |response| response.body());
            let later = follower.follow(&seen, entry, body, is_malformed);
            later.into_iter().for_each(|found| listener.found(found));
            listener.call(seen, response.as_ref());
        }
        Ok(())
    })?;
    follower.finish().into_iter().for_each(|found| listener.found(found));
    Ok(counts)
}

/// Judges the emulator's journal of one command.
#[cfg(feature = "cli")]
pub(crate) fn read_journal(
    journal: &str,
    setting: (Profile, Origin<'_>),
    listener: &mut dyn Listener,
) -> Result<(), String> {
    read(&mut journal.as_bytes(), &mut KnownUrls::default(), setting, listener).map(drop)
}
