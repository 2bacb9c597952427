//! The buckets and their versions, and what each operation does to them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use b2_protocol::operations::*;
use b2_protocol::server::{Owner, page_of_names, page_of_versions};
use b2_protocol::types::*;
use b2_protocol::{ApiError, Profile, limits, rules};

type Result<T> = std::result::Result<T, ApiError>;

pub(crate) const ACCOUNT: &str = "tiny-account";

pub(crate) struct Store {
    /// The scope of the only key.
    pub(crate) key: Allowed,
    pub(crate) now: Timestamp,
    buckets: BTreeMap<BucketId, Contents>,
    ids_given: u64,
}

pub(crate) struct Contents {
    bucket: Bucket,
    owner: Owner,
    /// Ids rise with time, so this is the order of listings.
    versions: BTreeMap<(FileName, Reverse<FileId>), File>,
}

impl Contents {
    fn from(&self, name: &str, id: Option<&FileId>) -> impl Iterator<Item = File> + use<'_> {
        let newest = Reverse(id.cloned().unwrap_or_else(|| char::MAX.to_string().into()));
        self.versions.range((FileName::new_unchecked(name), newest)..).map(|(_, file)| file.clone())
    }
}

impl Store {
    pub(crate) fn new(key: Allowed) -> Self {
        Self { key, now: Timestamp::default(), buckets: BTreeMap::new(), ids_given: 0 }
    }

    fn new_id(&mut self) -> String {
        self.ids_given += 1;
        format!("{:024}", self.ids_given)
    }

    pub(crate) fn bucket(&mut self, id: &BucketId) -> Result<&mut Contents> {
        self.buckets
            .get_mut(id)
            .ok_or_else(|| rules::REQUEST_UNKNOWN_BUCKET.refuse("no such bucket"))
    }

    pub(crate) fn create_bucket(
        &mut self,
        request: create_bucket::Request,
    ) -> Result<create_bucket::Response> {
        own_account(&request.account_id)?;
        let name = request.bucket_name;
        if self.buckets.values().any(|it| it.bucket.bucket_name.eq_ignore_ascii_case(&name)) {
            return Err(rules::CREATE_BUCKET_DUPLICATE_NAME.refuse("the name is taken"));
        }
        let id = BucketId::from(self.new_id());
        let info = request.bucket_info.into_iter().flatten();
        let profile = Profile::Current.with_default_encryption(false);
        let bucket =
            Bucket::created(ACCOUNT.into(), id.clone(), name, request.bucket_type, profile)
                .with_bucket_info(BTreeMap::from_iter(
                    info.map(|(key, it)| (key.to_ascii_lowercase(), it)),
                ));
        let owner = Owner::new(ACCOUNT.into(), id.clone());
        self.buckets
            .insert(id, Contents { bucket: bucket.clone(), owner, versions: BTreeMap::new() });
        Ok(create_bucket::Response::new(bucket))
    }

    pub(crate) fn list_buckets(
        &mut self,
        request: list_buckets::Request,
    ) -> Result<list_buckets::Response> {
        own_account(&request.account_id)?;
        let types = request.bucket_types.unwrap_or_else(|| vec![BucketType::All]);
        let mut buckets = Vec::from_iter(self.buckets.values().map(|it| it.bucket.clone()));
        buckets.retain(|bucket| {
            request.bucket_id.as_ref().is_none_or(|id| *id == bucket.bucket_id)
                && request
                    .bucket_name
                    .as_ref()
                    .is_none_or(|it| it.eq_ignore_ascii_case(&bucket.bucket_name))
                && (types.contains(&BucketType::All) || types.contains(&bucket.bucket_type))
        });
        buckets.sort_by(|one, other| one.bucket_name.cmp(&other.bucket_name));
        Ok(list_buckets::Response::new(buckets))
    }

    pub(crate) fn delete_bucket(
        &mut self,
        request: delete_bucket::Request,
    ) -> Result<delete_bucket::Response> {
        own_account(&request.account_id)?;
        let Contents { bucket, versions, .. } = self.bucket(&request.bucket_id)?;
        if !versions.is_empty() {
            return Err(rules::DELETE_BUCKET_NOT_EMPTY.refuse("the bucket holds versions"));
        }
        let deleted = bucket.clone().with_revision(limits::FIRST_BUCKET_REVISION + 1);
        self.buckets.remove(&request.bucket_id);
        Ok(delete_bucket::Response::new(deleted))
    }

    pub(crate) fn list_names(
        &mut self,
        request: list_file_names::Request,
    ) -> Result<list_file_names::Response> {
        let (key, contents) = (self.key.clone(), &*self.bucket(&request.bucket_id)?);
        Ok(page_of_names(&request, &key, |name| contents.from(name, None)))
    }

    pub(crate) fn list_versions(
        &mut self,
        request: list_file_versions::Request,
    ) -> Result<list_file_versions::Response> {
        if request.start_file_id.as_ref().is_some_and(|id| id.parse::<u64>().is_err()) {
            return Err(rules::LIST_FILE_VERSIONS_MALFORMED_START_ID.refuse("that is no file id"));
        }
        let (key, contents) = (self.key.clone(), &*self.bucket(&request.bucket_id)?);
        Ok(page_of_versions(&request, &key, |name, id| contents.from(name, id)))
    }

    pub(crate) fn upload(
        &mut self,
        bucket: &BucketId,
        request: upload_file::Request,
        body: &[u8],
    ) -> Result<upload_file::Response> {
        let (length, sha1) = check_content(request.content_sha1, body)?;
        let (id, now, name) = (FileId::from(self.new_id()), self.now, request.file_name);
        let content_type = match mime_guess::from_path(&*name).first_raw() {
            Some(guess) if request.content_type == ContentType::auto() => guess.into(),
            _ => request.content_type,
        };
        let Contents { owner, versions, .. } = self.bucket(bucket)?;
        let file = File::stored(owner, id.clone(), name.clone(), now, content_type, length, sha1)
            .with_file_info(request.file_info.unwrap_or_default());
        versions.insert((name, Reverse(id)), file.clone());
        Ok(upload_file::Response::new(file))
    }

    pub(crate) fn hide(&mut self, request: hide_file::Request) -> Result<hide_file::Response> {
        let (id, now, name) = (FileId::from(self.new_id()), self.now, request.file_name);
        let contents = self.bucket(&request.bucket_id)?;
        match contents.from(&name, None).next().filter(|newest| newest.file_name == name) {
            None => return Err(rules::HIDE_FILE_NO_SUCH_FILE.refuse("the name has no version")),
            Some(newest) if newest.action == Action::Hide => {
                return Err(rules::HIDE_FILE_ALREADY_HIDDEN.refuse("the name is hidden"));
            }
            Some(_) => {}
        }
        let marker = File::hide_marker(&contents.owner, id.clone(), name.clone(), now);
        contents.versions.insert((name, Reverse(id)), marker.clone());
        Ok(hide_file::Response::new(marker))
    }

    pub(crate) fn delete(
        &mut self,
        request: delete_file_version::Request,
    ) -> Result<delete_file_version::Response> {
        let place = (request.file_name, Reverse(request.file_id));
        let removed = self.buckets.values_mut().find_map(|it| it.versions.remove(&place));
        removed.ok_or_else(|| rules::DELETE_FILE_VERSION_NOT_PRESENT.refuse("no such version"))?;
        Ok(delete_file_version::Response::new(place.1.0, place.0))
    }
}

fn own_account(id: &AccountId) -> Result<()> {
    if *id == ACCOUNT {
        Ok(())
    } else {
        Err(rules::REQUEST_OTHER_ACCOUNT.refuse("not this account"))
    }
}

/// The length and the digest of what an upload stores.
fn check_content(promise: UploadSha1, body: &[u8]) -> Result<(u64, ContentSha1)> {
    let (content, promised) = match promise {
        UploadSha1::Digest(digest) => (body, Some(digest)),
        UploadSha1::AtEnd => {
            let (content, digits) = body.split_at(body.len().saturating_sub(40));
            (content, String::from_utf8_lossy(digits).parse().ok())
        }
        _ => return Ok((body.len() as u64, ContentSha1::Unverified(Sha1::of(body)))),
    };
    let digest = promised.filter(|promised| *promised == Sha1::of(content));
    let digest = digest.ok_or_else(|| rules::CHECKSUM_MISMATCH.refuse("the SHA-1 is another"))?;
    Ok((content.len() as u64, ContentSha1::Verified(digest)))
}
