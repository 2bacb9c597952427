//! The four listings: names, versions, unfinished files and parts.

use b2_protocol::operations::{
    list_file_names, list_file_versions, list_parts, list_unfinished_large_files,
};
use b2_protocol::rules;
use b2_protocol::server::{page_of_names, page_of_parts, page_of_unfinished, page_of_versions};
use b2_protocol::types::{BucketId, FileId};

use super::call::{Call, parse_file_id};
use super::view;
use crate::Outcome;
use crate::ids::{self, Stamp};
use crate::store::Files;

pub(crate) fn names(
    call: Call<'_>,
    request: list_file_names::Request,
) -> Outcome<list_file_names::Response> {
    let (files, owner) = (files(&call, &request.bucket_id)?, call.view().owner(&request.bucket_id));
    Ok(page_of_names(&request, &call.key.scope, |name| {
        files.visible_from(name).map(|version| view::file(&owner, version))
    }))
}

pub(crate) fn versions(
    call: Call<'_>,
    request: list_file_versions::Request,
) -> Outcome<list_file_versions::Response> {
    let (files, owner) = (files(&call, &request.bucket_id)?, call.view().owner(&request.bucket_id));
    let start = start_stamp(request.start_file_id.as_ref())?;
    Ok(page_of_versions(&request, &call.key.scope, |name, id| {
        let versions = files.versions_from(name.into(), id.and(start).unwrap_or(Stamp::LAST));
        versions.map(|version| view::file(&owner, version))
    }))
}

pub(crate) fn unfinished(
    call: Call<'_>,
    request: list_unfinished_large_files::Request,
) -> Outcome<list_unfinished_large_files::Response> {
    let (files, owner) = (files(&call, &request.bucket_id)?, call.view().owner(&request.bucket_id));
    let start = start_stamp(request.start_file_id.as_ref())?.unwrap_or(Stamp::FIRST);
    Ok(page_of_unfinished(&request, &call.key.scope, |_| {
        files.unfinished_from(start).map(|version| view::file(&owner, version))
    }))
}

pub(crate) fn parts(call: Call<'_>, request: list_parts::Request) -> Outcome<list_parts::Response> {
    let (_, file) = call.unfinished(&request.file_id, rules::PART_NOT_ACTIVE)?;
    Ok(page_of_parts(&request, |start| {
        file.parts.range(start..).map(|(&number, part)| view::part(&file.version, number, part))
    }))
}

fn start_stamp(id: Option<&FileId>) -> Outcome<Option<Stamp>> {
    id.map(|id| Ok(parse_file_id(id, rules::LIST_FILE_VERSIONS_MALFORMED_START_ID)?.1)).transpose()
}

fn files<'q>(call: &'q Call<'_>, bucket: &BucketId) -> Outcome<&'q Files> {
    if !ids::is_bucket_id(bucket) {
        return Err(rules::REQUEST_MALFORMED_BUCKET_ID.refuse("Invalid bucketId"));
    }
    Ok(&call.bucket(bucket)?.files)
}
