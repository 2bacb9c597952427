//! Values that would otherwise be put together field by field.

use http::HeaderMap;

use super::generated::{ContentType, Encryption, Guarded};
use crate::enums::{EncryptionAlgorithm, EncryptionMode, TestMode};
use crate::{EncodeError, texts};

impl ContentType {
    /// `b2/x-auto`, which has B2 choose the type from the name's extension.
    pub fn auto() -> Self {
        texts::AUTO_CONTENT_TYPE.into()
    }
}

impl Encryption {
    /// Encryption with B2's own key.
    pub fn sse_b2() -> Self {
        Self::default().with_mode(EncryptionMode::SseB2).with_algorithm(EncryptionAlgorithm::Aes256)
    }

    /// Encryption with this key, which each upload, part, copy and download of the file has to bring.
    #[cfg(feature = "digests")]
    pub fn sse_c(key: &[u8; crate::limits::CUSTOMER_KEY_BYTES as usize]) -> Self {
        use base64::prelude::{BASE64_STANDARD, Engine};
        use md5::{Digest, Md5};

        Self::sse_b2()
            .with_mode(EncryptionMode::SseC)
            .with_customer_key(BASE64_STANDARD.encode(key))
            .with_customer_key_md5(BASE64_STANDARD.encode(Md5::digest(key)))
    }
}

impl<T> Guarded<T> {
    /// A setting that the key may read. `None` is one that was never made.
    pub fn readable(value: Option<T>) -> Self {
        Self { is_client_authorized_to_read: true, value }
    }

    /// A setting that the key may not read.
    pub fn withheld() -> Self {
        Self::new(false)
    }
}

impl TestMode {
    /// Adds this mode to the headers of a request, beside any other.
    ///
    /// # Errors
    ///
    /// If it is an unknown mode that a header cannot hold.
    pub fn add_to(&self, headers: &mut HeaderMap) -> Result<(), EncodeError> {
        let name = http::HeaderName::try_from(texts::TEST_MODE_HEADER).map_err(EncodeError::new)?;
        headers.append(name, self.as_str().try_into().map_err(EncodeError::new)?);
        Ok(())
    }

    /// Whether the headers of a request ask for this mode.
    pub fn is_in(&self, headers: &HeaderMap) -> bool {
        let values =
            headers.get_all(texts::TEST_MODE_HEADER).iter().filter_map(|it| it.to_str().ok());
        values.flat_map(|value| value.split(',')).any(|mode| mode.trim() == self.as_str())
    }
}
