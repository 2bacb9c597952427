//! Reads, hides and deletes single versions.

use std::sync::Arc;

use b2_protocol::operations::{delete_file_version, get_file_info, hide_file};
use b2_protocol::{rules, wordings};

use super::call::Call;
use super::locks;
use crate::Outcome;
use crate::ids::{self, FileKind};
use crate::store::{Kind, Version};

pub(crate) fn info(
    call: Call<'_>,
    request: get_file_info::Request,
) -> Outcome<get_file_info::Response> {
    let (bucket, version) = call.locate(&request.file_id)?;
    let version = version
        .ok_or_else(|| rules::GET_FILE_INFO_NOT_FOUND.refuse("no version has this fileId"))?;
    if version.kind == Kind::Unfinished {
        return Err(rules::GET_FILE_INFO_UNFINISHED.refuse(wordings::UNFINISHED_FILE.text()));
    }
    Ok(get_file_info::Response::new(call.view().file(&bucket, &version)))
}

pub(crate) fn hide(
    mut call: Call<'_>,
    request: hide_file::Request,
) -> Outcome<hide_file::Response> {
    let bucket = &request.bucket_id;
    let name = Arc::from(request.file_name.as_str());
    match call.bucket(bucket)?.files.newest(&name).map(|newest| newest.kind) {
        None => {
            return Err(rules::HIDE_FILE_NO_SUCH_FILE.refuse(format!("File not present: {name}")));
        }
        Some(Kind::HideMarker) => {
            return Err(
                rules::HIDE_FILE_ALREADY_HIDDEN.refuse(format!("File already hidden: {name}"))
            );
        }
        Some(_) => {}
    }
    let stamp = call.account.ids.stamp(call.account.now);
    let marker = Version::hide_marker(ids::file_id(bucket, stamp, FileKind::Tiny), name, stamp);
    let marker = call.bucket_mut(bucket)?.files.insert(marker);
    Ok(hide_file::Response::new(call.view().file(bucket, &marker)))
}

pub(crate) fn delete(
    mut call: Call<'_>,
    request: delete_file_version::Request,
) -> Outcome<delete_file_version::Response> {
    let (id, name) = (request.file_id, request.file_name);
    let bypass = request.bypass_governance == Some(true);
    let (bucket, version) = call.locate(&id)?;
    let now = call.account.now;
    let files = &mut call.bucket_mut(&bucket)?.files;
    let version = version.filter(|version| *version.name == *name).ok_or_else(|| {
        rules::DELETE_FILE_VERSION_NOT_PRESENT.refuse(format!("File not present: {name} {id}"))
    })?;
    // Deleting an unfinished file is a cancel, which no lock prevents.
    if version.kind == Kind::File {
        locks::check_deletion(&version, bypass, now)?;
    }
    files.remove(&version);
    Ok(delete_file_version::Response::new(id, name))
}
