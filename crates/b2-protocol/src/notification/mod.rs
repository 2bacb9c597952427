//! What a webhook receives.

#[cfg(feature = "digests")]
mod signature;

#[cfg(feature = "digests")]
pub use signature::NotificationError;

use crate::types::{Event, EventNotification};
use crate::{ApiVersion, DecodeError, model, texts, wire};

impl EventNotification {
    /// Reads a body, and checks no signature. Anyone can post to a webhook, so give its rule a secret,
    /// and use `from_signed` of the feature `digests`.
    ///
    /// # Errors
    ///
    /// If it is not JSON, a field is missing, or a field has the wrong type.
    pub fn from_json(json: &[u8]) -> Result<Self, DecodeError> {
        wire::from_json(json, &model::EVENT_NOTIFICATION, ApiVersion::LATEST)
    }
}

impl Event {
    /// Whether it only tries the webhook, and is about no file.
    pub fn is_test(&self) -> bool {
        self.event_type.as_str() == texts::TEST_EVENT_TYPE
    }
}
