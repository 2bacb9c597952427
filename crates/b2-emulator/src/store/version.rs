//! One version of a name.

use std::sync::Arc;

use b2_protocol::texts;
use b2_protocol::types::{
    ContentSha1, ContentType, FileId, FileInfo, LegalHold, Md5, Retention, RetentionMode, Sha1,
};

use super::{Cipher, Content, Digests};
use crate::clock::Millis;
use crate::ids::Stamp;

#[derive(Clone)]
pub(crate) struct Version {
    pub(crate) id: FileId,
    pub(crate) name: Arc<str>,
    pub(crate) stamp: Stamp,
    pub(crate) kind: Kind,
    pub(crate) content_type: ContentType,
    pub(crate) info: FileInfo,
    pub(crate) payload: Payload,
    pub(crate) cipher: Cipher,
    pub(crate) lock: Option<Lock>,
    pub(crate) hold: Option<LegalHold>,
    /// Whether a replication rule covered the name when the version was made.
    pub(crate) awaits_replication: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    File,
    Unfinished,
    HideMarker,
}

/// Content with its digests.
#[derive(Clone)]
pub(crate) struct Payload {
    pub(crate) content: Content,
    pub(crate) sha1: ContentSha1,
    pub(crate) md5: Option<Md5>,
}

/// A retention.
#[derive(Clone)]
pub(crate) struct Lock {
    pub(crate) mode: RetentionMode,
    pub(crate) until: Millis,
}

impl Version {
    pub(crate) fn hide_marker(id: FileId, name: Arc<str>, stamp: Stamp) -> Self {
        Self {
            id,
            name,
            stamp,
            kind: Kind::HideMarker,
            content_type: texts::HIDE_MARKER_CONTENT_TYPE.into(),
            info: FileInfo::default(),
            payload: Payload::verified(Content::default(), Digests::default()),
            cipher: Cipher::None,
            lock: None,
            hold: None,
            awaits_replication: false,
        }
    }

    pub(crate) fn lock_in_force(&self, now: Millis) -> Option<&Lock> {
        self.lock.as_ref().filter(|lock| now < lock.until)
    }

    pub(crate) fn is_held(&self) -> bool {
        self.hold == Some(LegalHold::On)
    }
}

impl Payload {
    /// That of the content, even if B2 would report none.
    pub(crate) fn real_sha1(&self) -> Sha1 {
        if let ContentSha1::Verified(sha1) | ContentSha1::Unverified(sha1) = self.sha1 {
            return sha1;
        }
        let mut digests = Digests::default();
        self.content.slice(0..self.content.len()).iter().for_each(|chunk| digests.update(chunk));
        digests.finish().0
    }

    pub(crate) fn verified(content: Content, digests: Digests) -> Self {
        let (sha1, md5) = digests.finish();
        Self { content, sha1: ContentSha1::Verified(sha1), md5: Some(md5) }
    }

    /// As a large file has it.
    pub(crate) fn without_digests(content: Content) -> Self {
        Self { content, sha1: ContentSha1::None, md5: None }
    }
}

impl Lock {
    pub(crate) fn asked_for(retention: &Retention) -> Option<Self> {
        let until = retention.retain_until_timestamp?.as_millis();
        Some(Self { mode: retention.mode.clone()?, until })
    }
}

pub(crate) fn resolve_type(given: ContentType, name: &str) -> ContentType {
    if given != ContentType::auto() {
        return given;
    }
    let guess = name
        .rsplit_once('.')
        .and_then(|(_, extension)| mime_guess::from_ext(extension).first_raw());
    guess.unwrap_or("application/octet-stream").into()
}
