//! The signature of an event notification.

use std::fmt;

use hmac::{KeyInit, Mac, SimpleHmac};
use sha2::Sha256;

use crate::DecodeError;
use crate::texts::{SIGNATURE_HEADER, SIGNATURE_PREFIX};
use crate::types::{EventNotification, SigningSecret};
use crate::values::digest::{from_hex, with_hex};

impl EventNotification {
    /// Checks the signature of a webhook call, and then reads its body. That has to be the bytes as
    /// they came.
    ///
    /// No time is signed, so an old call can be played again. Keep track of each `event_id`.
    ///
    /// ```
    /// use b2_protocol::types::{EventNotification, SigningSecret};
    /// use b2_protocol::{NotificationError, texts};
    ///
    /// let secret = SigningSecret::from("TheSecretOfTheRule00000000000000");
    /// let body = r#"{"events": []}"#;
    /// let call = http::Request::post("/").header(texts::SIGNATURE_HEADER, secret.sign(body)).body(body)?;
    /// assert!(EventNotification::from_signed(&call, &secret)?.events.is_empty());
    ///
    /// let forged = call.map(|_| r#"{"events":[]}"#);
    /// assert_eq!(EventNotification::from_signed(&forged, &secret), Err(NotificationError::WrongSignature));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the signature is missing or wrong, or the body cannot be read.
    pub fn from_signed(
        request: &http::Request<impl AsRef<[u8]>>,
        secret: &SigningSecret,
    ) -> Result<Self, NotificationError> {
        let (body, headers) =
            (request.body().as_ref(), request.headers().get_all(SIGNATURE_HEADER));
        let values: Vec<_> = headers.iter().map(|it| it.to_str().unwrap_or_default()).collect();
        if values.is_empty() {
            return Err(NotificationError::Unsigned);
        }
        if !secret.has_signed(body, &values.join(",")) {
            return Err(NotificationError::WrongSignature);
        }
        Self::from_json(body).map_err(NotificationError::Decode)
    }
}

impl SigningSecret {
    /// The value of [the header](SIGNATURE_HEADER) with which B2 signs this body.
    pub fn sign(&self, body: impl AsRef<[u8]>) -> String {
        let digest: [u8; 32] = self.mac(body.as_ref()).finalize().into_bytes().into();
        with_hex(&digest, |digits| format!("{SIGNATURE_PREFIX}{digits}"))
    }

    /// Whether the value of [the header](SIGNATURE_HEADER) has this secret's signature of the body.
    /// The comparison takes constant time. An empty secret, as from a variable that was not set,
    /// has signed nothing.
    #[must_use]
    pub fn has_signed(&self, body: impl AsRef<[u8]>, header: &str) -> bool {
        let mac = self.mac(body.as_ref());
        let digest = |entry: &str| from_hex::<32>(entry.trim().strip_prefix(SIGNATURE_PREFIX)?);
        let is_right = |digest: [u8; 32]| mac.clone().verify_slice(&digest).is_ok();
        !self.expose().is_empty() && header.split(',').filter_map(digest).any(is_right)
    }

    fn mac(&self, body: &[u8]) -> SimpleHmac<Sha256> {
        let mac = SimpleHmac::new_from_slice(self.expose().as_bytes());
        mac.expect("HMAC takes a key of any length").chain_update(body)
    }
}

/// Why a webhook call is not taken.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotificationError {
    /// It has no signature.
    Unsigned,
    /// Its signature was made with another secret, or for another body.
    WrongSignature,
    /// It is rightly signed, but cannot be read.
    Decode(DecodeError),
}

impl fmt::Display for NotificationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsigned => write!(f, "the call has no {SIGNATURE_HEADER}"),
            Self::WrongSignature => {
                f.write_str("the signature is not that of this body and secret")
            }
            Self::Decode(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for NotificationError {}
