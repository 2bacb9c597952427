//! Reads the bodies of requests.

use std::error::Error;
use std::io;
use std::pin::pin;
use std::sync::Arc;

use b2_protocol::types::{ContentSha1, Sha1, UploadSha1};
use b2_protocol::{ApiError, ErrorCode, limits, rules};
use bytes::{Buf, Bytes};
use http::HeaderMap;
use http::header::CONTENT_LENGTH;
use http_body::Body;
use http_body_util::BodyExt;

use crate::Outcome;
use crate::store::{Content, Digests, Meter, Payload};

/// Over twice the largest request that B2's own limits allow, a finish with 10,000 parts.
const JSON_BYTES: usize = 1 << 20;

/// An upload is stored in chunks of this size, so that memory follows what has really arrived.
const CHUNK_BYTES: u64 = 1 << 20;

const SHA1_DIGITS: u64 = 40;

pub(crate) type BoxError = Box<dyn Error + Send + Sync>;

pub(crate) async fn json(body: impl Body<Error: Into<BoxError>>) -> Outcome<Vec<u8>> {
    let mut json = Vec::new();
    read(body, |bytes| {
        if json.len() + bytes.len() > JSON_BYTES {
            return Err(bad_request(format!("the body is over the limit of {JSON_BYTES} bytes")));
        }
        json.extend_from_slice(bytes);
        Ok(())
    })
    .await?;
    Ok(json)
}

pub(crate) fn stated_length(headers: &HeaderMap) -> Option<u64> {
    headers.get(CONTENT_LENGTH)?.to_str().ok()?.parse().ok()
}

/// Reads at least so many bytes, unless the body ends first.
pub(crate) async fn skip(body: impl Body<Error: Into<BoxError>>, mut count: u64) {
    let enough = read(body, |bytes| {
        count = count.saturating_sub(bytes.len() as u64);
        if count > 0 { Ok(()) } else { Err(bad_request("")) }
    });
    enough.await.ok();
}

/// What an upload's headers promise of its body.
pub(crate) struct Promise {
    /// Without a digest at the end.
    content_bytes: u64,
    trailer_bytes: u64,
    sha1: UploadSha1,
}

impl Promise {
    pub(crate) fn new(content_length: u64, sha1: UploadSha1) -> Outcome<Self> {
        let trailer_bytes = if sha1 == UploadSha1::AtEnd { SHA1_DIGITS } else { 0 };
        let content_bytes = content_length.checked_sub(trailer_bytes).ok_or_else(|| {
            rules::CHECKSUM_MALFORMED
                .refuse("Content-Length leaves no room for a digest at the end")
        })?;
        if content_bytes > limits::SINGLE_UPLOAD_BYTES {
            return Err(
                rules::UPLOAD_TOO_LARGE.refuse(format!("File size too big: {content_bytes}"))
            );
        }
        Ok(Self { content_bytes, trailer_bytes, sha1 })
    }

    /// Takes the body in, and holds it to the promise.
    pub(crate) async fn receive(
        self,
        body: impl Body<Error: Into<BoxError>>,
        meter: &Arc<Meter>,
    ) -> Outcome<Payload> {
        let mut charge = meter.open(self.content_bytes)?;
        let mut chunks =
            Chunks { full: Vec::with_capacity(1), open: Vec::new(), missing: self.content_bytes };
        let mut digests = Digests::default();
        let mut trailer = Vec::new();
        read(body, |bytes| {
            let (content, rest) = bytes.split_at((bytes.len() as u64).min(chunks.missing) as usize);
            if (trailer.len() + rest.len()) as u64 > self.trailer_bytes {
                return Err(bad_request("the body is longer than its Content-Length"));
            }
            charge.add(content.len() as u64)?;
            digests.update(content);
            chunks.extend(content)?;
            trailer.extend_from_slice(rest);
            Ok(())
        })
        .await?;
        if chunks.missing > 0 || (trailer.len() as u64) < self.trailer_bytes {
            return Err(bad_request("the body is shorter than its Content-Length"));
        }
        let (sha1, md5) = digests.finish();
        let sha1 = self.verify(sha1, &trailer)?;
        Ok(Payload { content: Content::new(chunks.full, charge), sha1, md5: Some(md5) })
    }

    fn verify(&self, actual: Sha1, trailer: &[u8]) -> Outcome<ContentSha1> {
        let promised = match self.sha1 {
            UploadSha1::Digest(digest) => digest,
            UploadSha1::AtEnd => String::from_utf8_lossy(trailer).parse().map_err(|_| {
                rules::CHECKSUM_MALFORMED.refuse("the body does not end in 40 hex digits")
            })?,
            _ => return Ok(ContentSha1::Unverified(actual)),
        };
        if promised != actual {
            return Err(rules::CHECKSUM_MISMATCH.refuse("Checksum did not match data received"));
        }
        Ok(ContentSha1::Verified(actual))
    }
}

/// Copies what arrives: keeping a slice of the connection's buffer would keep all of that buffer.
struct Chunks {
    full: Vec<Bytes>,
    open: Vec<u8>,
    missing: u64,
}

impl Chunks {
    fn extend(&mut self, mut bytes: &[u8]) -> Outcome<()> {
        while !bytes.is_empty() {
            if self.open.is_empty() {
                let room = self.open.try_reserve_exact(self.missing.min(CHUNK_BYTES) as usize);
                room.map_err(|_| rules::ERROR_CAP.refuse("the emulator has no memory left"))?;
            }
            let (now, later) =
                bytes.split_at(bytes.len().min(self.open.capacity() - self.open.len()));
            self.open.extend_from_slice(now);
            self.missing -= now.len() as u64;
            if self.missing == 0 || self.open.len() == self.open.capacity() {
                self.full.push(std::mem::take(&mut self.open).into());
            }
            bytes = later;
        }
        Ok(())
    }
}

async fn read(
    body: impl Body<Error: Into<BoxError>>,
    mut take: impl FnMut(&[u8]) -> Outcome<()>,
) -> Outcome<()> {
    let mut body = pin!(body);
    while let Some(frame) = body.frame().await {
        let Ok(mut data) = frame.map_err(|error| broken(&error.into()))?.into_data() else {
            continue;
        };
        while data.has_remaining() {
            take(data.chunk())?;
            data.advance(data.chunk().len());
        }
    }
    Ok(())
}

fn broken(error: &BoxError) -> ApiError {
    match error.downcast_ref().map(io::Error::kind) {
        Some(io::ErrorKind::TimedOut) => {
            ApiError::new(ErrorCode::RequestTimeout, "the body stalled")
        }
        _ => bad_request("the body broke off"),
    }
}

pub(crate) fn bad_request(message: impl Into<String>) -> ApiError {
    ApiError::new(ErrorCode::BadRequest, message)
}
