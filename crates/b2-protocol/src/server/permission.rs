//! What a key may do, and what it may see.

use serde_json::Value;

use crate::model::{self, Field, Type};
use crate::types::{
    Allowed, AllowedBucket, Bucket, BucketId, BucketName, Capability, File, Guarded, Key,
};
use crate::{ApiError, ApiRequest, ApiVersion, ErrorCode, Operation, Rule, rules, wordings};

impl Allowed {
    /// The scope of a key. `name_of` gives the name of a bucket that still exists, by which a download
    /// or a listing of buckets can give it.
    pub fn of_key(key: &Key, name_of: impl Fn(&BucketId) -> Option<BucketName>) -> Self {
        let bucket = |id: &BucketId| AllowedBucket { id: id.clone(), name: name_of(id) };
        Self {
            capabilities: key.capabilities.clone(),
            buckets: key.bucket_ids.as_ref().map(|ids| ids.iter().map(bucket).collect()),
            name_prefix: key.name_prefix.clone(),
        }
    }

    /// The scope of a master key.
    pub fn everything() -> Self {
        Self::new(Capability::KNOWN.to_vec())
    }

    /// Whether a key of this scope may make this call, as far as the request shows: its capability,
    /// those that its parameters need, and the buckets and names that it gives.
    ///
    /// ```
    /// use b2_protocol::ApiVersion::V4;
    /// use b2_protocol::operations::hide_file::Request;
    /// use b2_protocol::types::{Allowed, Capability};
    ///
    /// let key = Allowed::new(vec![Capability::WriteFiles]).with_name_prefix("logs/");
    /// assert!(key.permit(&Request::new("bucket".into(), "logs/old".parse()?), V4).is_ok());
    /// let refusal = key.permit(&Request::new("bucket".into(), "secrets".parse()?), V4).unwrap_err();
    /// assert_eq!(refusal.status(), 401);
    /// # Ok::<(), b2_protocol::InvalidValue>(())
    /// ```
    ///
    /// The rest is the server's to ask, since only it knows:
    ///
    /// - For each file id in the request, [`permit_bucket`](Self::permit_bucket) and
    ///   [`permit_name`](Self::permit_name), with the file that has it.
    /// - For a copy from a private bucket, [`require`](Self::require) `readFiles`.
    /// - Nothing at all for a download from a public bucket.
    ///
    /// # Errors
    ///
    /// The error to answer with.
    pub fn permit<R: ApiRequest>(&self, request: &R, version: ApiVersion) -> Result<(), ApiError> {
        let (operation, fields) = (R::OPERATION, R::OPERATION.model().request.fields);
        self.permit_operation(operation)?;
        let is_restricted = self.buckets.is_some() || self.name_prefix.is_some();
        if !is_restricted && fields.iter().all(|field| !self.lacks_for(field)) {
            return Ok(());
        }
        let parameters = serde_json::to_value(request).map_err(crate::EncodeError::new)?;
        Ok(self.permit_parameters(operation, version, &parameters)?)
    }

    /// The rule under which [`permit`](Self::permit) would refuse a call with these parameters, and why.
    #[doc(hidden)]
    pub fn objection(
        &self,
        operation: Operation,
        version: ApiVersion,
        parameters: &Value,
    ) -> Option<(&'static Rule, String)> {
        if let Some(capability) = operation.capability().filter(|it| !self.has(it)) {
            return Some((
                operation.model().capability_rule?,
                format!("the key lacks {capability}"),
            ));
        }
        let Denial(rule, message) = self.permit_parameters(operation, version, parameters).err()?;
        Some((rule?, message))
    }

    /// Whether the key has the capability that every call of `operation` needs. B2 asks this before
    /// it looks at the parameters.
    ///
    /// # Errors
    ///
    /// The error to answer with.
    pub fn permit_operation(&self, operation: Operation) -> Result<(), ApiError> {
        match operation.capability() {
            Some(capability) if !self.has(capability) => Err(missing_capability(operation).into()),
            _ => Ok(()),
        }
    }

    /// Whether the key reaches this bucket.
    ///
    /// # Errors
    ///
    /// The error to answer with.
    pub fn permit_bucket(&self, id: &BucketId) -> Result<(), ApiError> {
        Ok(self.permit_bucket_where(|bucket| bucket.id == *id)?)
    }

    /// Whether the key reaches this file name, or all the names that start with it.
    ///
    /// # Errors
    ///
    /// The error to answer with.
    pub fn permit_name(&self, name: &str) -> Result<(), ApiError> {
        Ok(self.reach_name(name)?)
    }

    fn reach_name(&self, name: &str) -> Result<(), Denial> {
        if name.starts_with(self.prefix()) {
            return Ok(());
        }
        let message = format!("the key is restricted to names that start with {:?}", self.prefix());
        deny(rules::KEY_PREFIX_RESTRICTION, message)
    }

    /// Whether the key has this capability.
    pub fn has(&self, capability: &Capability) -> bool {
        self.capabilities.contains(capability)
    }

    /// The same as [`has`](Self::has).
    ///
    /// # Errors
    ///
    /// The error to answer with.
    pub fn require(&self, capability: &Capability) -> Result<(), ApiError> {
        if self.has(capability) { Ok(()) } else { Err(unauthorized()) }
    }

    /// The file as this key sees it: without the retention and the hold, unless it may read them.
    #[must_use]
    pub fn show_file(&self, mut file: File) -> File {
        self.guard(&mut file.file_retention, &Capability::ReadFileRetentions);
        self.guard(&mut file.legal_hold, &Capability::ReadFileLegalHolds);
        file
    }

    /// The bucket as this key sees it: without the settings that it may not read.
    #[must_use]
    pub fn show_bucket(&self, mut bucket: Bucket) -> Bucket {
        self.guard(&mut bucket.default_server_side_encryption, &Capability::ReadBucketEncryption);
        self.guard(&mut bucket.file_lock_configuration, &Capability::ReadBucketRetentions);
        self.guard(&mut bucket.replication_configuration, &Capability::ReadBucketReplications);
        bucket
    }

    fn guard<T>(&self, setting: &mut Option<Guarded<T>>, capability: &Capability) {
        if let Some(setting) = setting.as_mut().filter(|_| !self.has(capability)) {
            *setting = Guarded::withheld();
        }
    }

    pub(super) fn prefix(&self) -> &str {
        self.name_prefix.as_deref().unwrap_or_default()
    }

    fn lacks_for(&self, field: &Field) -> bool {
        field.needs.is_some_and(|capability| !self.has(&capability.into()))
    }

    fn permit_parameters(
        &self,
        operation: Operation,
        version: ApiVersion,
        parameters: &Value,
    ) -> Result<(), Denial> {
        let model = operation.model();
        for field in model.request.fields {
            let value = &parameters[field.name];
            if self.lacks_for(field) && asks_for_something(field, value) {
                return Err(missing_capability(operation));
            }
            match (field.ty, value.as_str()) {
                (Type::Named(ty), Some(id)) if std::ptr::eq(ty, &model::BUCKET_ID) => {
                    self.permit_bucket_where(|bucket| bucket.id == id)?;
                }
                (Type::Named(ty), Some(name)) if std::ptr::eq(ty, &model::FILE_NAME) => {
                    self.reach_name(name)?;
                }
                _ => {}
            }
        }
        let text = |name| parameters.get(name).and_then(Value::as_str);
        if let Some(prefix) = model.paging.as_ref().and_then(|paging| paging.prefix) {
            return self.permit_listing(text(prefix).unwrap_or_default(), version);
        }
        match (operation, text("bucketName")) {
            (Operation::GetDownloadAuthorization, _) => {
                self.reach_name(text("fileNamePrefix").unwrap_or_default())
            }
            _ if self.buckets.is_none() => Ok(()),
            (Operation::CreateBucket, _) => deny(
                rules::CREATE_BUCKET_RESTRICTED_KEY,
                "a key that is restricted to buckets cannot make one",
            ),
            (Operation::ListBuckets, _) if text("bucketId").is_some() => Ok(()),
            (Operation::ListBuckets, None) => deny(
                rules::LIST_BUCKETS_RESTRICTED_KEY,
                "a key that is restricted to buckets has to name one of them",
            ),
            (_, Some(name)) => self.permit_bucket_where(|bucket| {
                bucket.name.as_ref().is_some_and(|own| own.eq_ignore_ascii_case(name))
            }),
            (_, None) => Ok(()),
        }
    }

    fn permit_bucket_where(&self, is_it: impl Fn(&AllowedBucket) -> bool) -> Result<(), Denial> {
        if self.buckets.as_ref().is_none_or(|buckets| buckets.iter().any(is_it)) {
            return Ok(());
        }
        deny(rules::KEY_BUCKET_RESTRICTION, "the key is restricted to other buckets")
    }

    /// Where the rule does not hold, the page is narrowed to the key's prefix instead.
    fn permit_listing(&self, prefix: &str, version: ApiVersion) -> Result<(), Denial> {
        let rule = rules::LISTING_RESTRICTED_PREFIX;
        if prefix.starts_with(self.prefix()) || !rule.versions().contains(&version) {
            return Ok(());
        }
        let own = self.prefix();
        deny(rule, format!("the key can list only with a prefix that starts with {own:?}"))
    }
}

fn asks_for_something(field: &Field, value: &Value) -> bool {
    let value = field.needs_with.map_or(value, |part| &value[part]);
    !value.is_null() && field.default.is_none_or(|default| *value.to_string() != *default)
}

/// A refusal that still knows its rule.
struct Denial(Option<&'static Rule>, String);

impl From<Denial> for ApiError {
    fn from(Denial(rule, message): Denial) -> Self {
        rule.map_or_else(unauthorized, |rule| rule.refuse(message))
    }
}

fn deny(rule: &'static Rule, message: impl Into<String>) -> Result<(), Denial> {
    Err(Denial(Some(rule), message.into()))
}

fn missing_capability(operation: Operation) -> Denial {
    Denial(operation.model().capability_rule, wordings::MISSING_CAPABILITY.text().to_owned())
}

fn unauthorized() -> ApiError {
    ApiError::new(ErrorCode::Unauthorized, wordings::MISSING_CAPABILITY.text())
}
