//! Who may download what.

use std::sync::Arc;

use b2_protocol::types::{BucketId, Capability};
use b2_protocol::{ApiError, rules};

use super::AppKey;
use crate::Outcome;
use crate::store::Bucket;

/// The `b2…` parameters, which set a download's headers.
#[derive(Default, PartialEq)]
pub(crate) struct Overrides {
    pub(crate) cache_control: Option<String>,
    pub(crate) content_disposition: Option<String>,
    pub(crate) content_encoding: Option<String>,
    pub(crate) content_language: Option<String>,
    pub(crate) content_type: Option<String>,
    pub(crate) expires: Option<String>,
}

impl Overrides {
    fn values(&self) -> [&Option<String>; 6] {
        [
            &self.cache_control,
            &self.content_disposition,
            &self.content_encoding,
            &self.content_language,
            &self.content_type,
            &self.expires,
        ]
    }
}

/// The scope of a download token.
pub(crate) struct Share {
    pub(crate) bucket: BucketId,
    pub(crate) prefix: String,
    pub(crate) fixed: Overrides,
}

impl Share {
    fn admit(&self, bucket: &BucketId, name: &str, asked: &Overrides) -> Outcome<()> {
        if *bucket != self.bucket || !name.starts_with(&self.prefix) {
            return Err(out_of_scope());
        }
        let mut pairs = self.fixed.values().into_iter().zip(asked.values());
        if pairs.any(|(fixed, asked)| fixed.is_some() && fixed != asked) {
            let message = "the download has to repeat each b2… value with which its token was made";
            return Err(rules::GET_DOWNLOAD_AUTHORIZATION_FIXED_OVERRIDE.refuse(message));
        }
        if asked.content_disposition != self.fixed.content_disposition {
            let message = "the download token was made without b2ContentDisposition";
            return Err(rules::GET_DOWNLOAD_AUTHORIZATION_ADDED_DISPOSITION.refuse(message));
        }
        Ok(())
    }
}

pub(crate) enum Reader {
    Anonymous,
    Key(Arc<AppKey>),
    /// With no scope once its bucket is gone.
    Share(Option<Arc<Share>>),
    /// Its token is no good, which matters only where one is needed.
    Refused(ApiError),
}

impl Reader {
    pub(crate) fn can(&self, capability: &Capability) -> bool {
        matches!(self, Self::Key(key) if key.scope.has(capability))
    }

    /// Where there is no bucket to be public, a bad token is the first fault.
    pub(crate) fn told(&self, not_found: ApiError) -> ApiError {
        if let Self::Refused(error) = self { error.clone() } else { not_found }
    }

    pub(crate) fn admit_by_name(
        &self,
        bucket: &Bucket,
        name: &str,
        asked: &Overrides,
    ) -> Outcome<()> {
        match self {
            Self::Share(share) if !is_open(bucket, asked) => {
                share.as_ref().ok_or_else(out_of_scope)?.admit(&bucket.id, name, asked)
            }
            _ => self.admit_by_id(bucket, Some(name), asked),
        }
    }

    /// `name` is that of the version, if there is one.
    pub(crate) fn admit_by_id(
        &self,
        bucket: &Bucket,
        name: Option<&str>,
        asked: &Overrides,
    ) -> Outcome<()> {
        match self {
            _ if is_open(bucket, asked) => Ok(()),
            Self::Anonymous if bucket.is_public() => {
                Err(rules::DOWNLOAD_OVERRIDE_NEEDS_TOKEN.refuse("a b2… parameter needs a token"))
            }
            Self::Anonymous => {
                Err(rules::DOWNLOAD_PRIVATE.refuse("a private bucket needs a token"))
            }
            Self::Refused(error) => Err(error.clone()),
            Self::Share(_) => Err(only_for_downloads_by_name()),
            Self::Key(key) => {
                key.scope.require(&Capability::ReadFiles)?;
                key.scope.permit_bucket(&bucket.id)?;
                name.map_or(Ok(()), |name| key.scope.permit_name(name))
            }
        }
    }
}

fn out_of_scope() -> ApiError {
    rules::GET_DOWNLOAD_AUTHORIZATION_SCOPE.refuse("the download token does not cover this file")
}

fn is_open(bucket: &Bucket, asked: &Overrides) -> bool {
    bucket.is_public() && *asked == Overrides::default()
}

pub(crate) fn only_for_downloads_by_name() -> ApiError {
    rules::GET_DOWNLOAD_AUTHORIZATION_BY_NAME_ONLY
        .refuse("a download token is good only for downloads by name")
}
