//! Copies stored bytes into a new file or a part.

use std::ops::Range;
use std::sync::Arc;

use b2_protocol::operations::{copy_file, copy_part};
use b2_protocol::types::{
    Action, BucketId, ByteRange, Capability, Encryption, FileId, MetadataDirective,
};
use b2_protocol::{limits, rules, wordings};

use super::call::{Call, locked};
use super::large_files::{admit_part, store_part};
use super::new_file::{NewFile, store};
use crate::Outcome;
use crate::auth::AppKey;
use crate::exchange::Exchange;
use crate::ids::FileKind;
use crate::store::{Content, Digests, Kind, Meter, Payload, Version};

pub(crate) async fn file(
    exchange: Exchange<'_>,
    key: &Arc<AppKey>,
    request: copy_file::Request,
) -> Outcome<copy_file::Response> {
    let source_key = request.source_server_side_encryption.as_ref();
    let source = locked(exchange, key, |call| {
        source(&call, &request.source_file_id, request.range, source_key)
    })?;
    let bucket = request.destination_bucket_id.unwrap_or_else(|| source.bucket.clone());
    let replaces = request.metadata_directive == Some(MetadataDirective::Replace);
    let new = NewFile {
        kind: FileKind::Small,
        name: request.file_name,
        content_type: request.content_type.unwrap_or_else(|| source.version.content_type.clone()),
        info: if replaces { request.file_info } else { Some(source.version.info.clone()) },
        encryption: request.destination_server_side_encryption,
        retention: request.file_retention,
        hold: request.legal_hold,
        time: None,
    };
    let draft = locked(exchange, key, |mut call| new.draft(&mut call, &bucket))?;
    let payload = source.read(&exchange.state.meter).await?;
    let mut file = locked(exchange, key, |mut call| store(&mut call, &bucket, draft, payload))?;
    file.action = Action::Copy;
    Ok(copy_file::Response::new(file))
}

pub(crate) async fn part(
    exchange: Exchange<'_>,
    key: &Arc<AppKey>,
    request: copy_part::Request,
) -> Outcome<copy_part::Response> {
    let file = &request.large_file_id;
    let source = locked(exchange, key, |call| {
        admit_part(&call, file, request.destination_server_side_encryption.as_ref())?;
        source(
            &call,
            &request.source_file_id,
            request.range,
            request.source_server_side_encryption.as_ref(),
        )
    })?;
    let payload = source.read(&exchange.state.meter).await?;
    locked(exchange, key, |mut call| store_part(&mut call, file, request.part_number, payload))
        .map(copy_part::Response::new)
}

struct Source {
    bucket: BucketId,
    version: Arc<Version>,
    range: Range<u64>,
}

fn source(
    call: &Call<'_>,
    id: &FileId,
    range: Option<ByteRange>,
    key: Option<&Encryption>,
) -> Outcome<Source> {
    let (bucket, version) = call.locate(id)?;
    let version = version.filter(|version| version.kind == Kind::File).ok_or_else(|| {
        rules::COPY_SOURCE_NOT_FOUND.refuse("no stored file has this sourceFileId")
    })?;
    if !call.bucket(&bucket)?.is_public() {
        call.key.scope.require(&Capability::ReadFiles)?;
    }
    version.cipher.unlock(key)?;

    let (range, _) = version.payload.content.select(range, rules::COPY_RANGE_OUTSIDE)?;
    let bytes = range.end - range.start;
    if bytes > limits::SINGLE_UPLOAD_BYTES {
        return Err(rules::COPY_TOO_LARGE.refuse(wordings::SOURCE_TOO_LARGE.about(bytes)));
    }
    Ok(Source { bucket, version, range })
}

impl Source {
    async fn read(self, meter: &Arc<Meter>) -> Outcome<Payload> {
        let bytes = self.range.end - self.range.start;
        let mut charge = meter.open(bytes)?;
        charge.add(bytes)?;
        let chunks = self.version.payload.content.slice(self.range);
        let mut digests = Digests::default();
        for chunk in &chunks {
            digests.update(chunk);
            // Hashing gigabytes in one go would hold up the other connections of this thread.
            tokio::task::yield_now().await;
        }
        Ok(Payload::verified(Content::new(chunks, charge), digests))
    }
}
