//! The harm that faults of several subjects do, once their state is reached.

use b2_protocol::Operation::*;
use serde_json::{Value, json};

use crate::wrapper::history::{Change, Deed, History};
use crate::wrapper::json::Edit;
use crate::wrapper::{Call, Reply};

/// The history of the name that a call gives, or else of its file's name.
pub(super) fn name_history(call: &Call) -> History {
    match call.has("fileName") {
        true => call.history().of_name(call.text("fileName")),
        false => call.history().around(call.text("fileId")),
    }
}

pub(super) fn file_history(call: &Call) -> History {
    call.history().of_file(call.text("fileId"))
}

/// The change that made a file, if that was a copy.
pub(super) fn as_copy<'a>(history: &'a History, id: &str) -> Option<&'a Change> {
    history.origin(id).filter(|it| it.deed == Deed::Copied)
}

/// Leaves files out of a listing, by the history of their name and by their id.
pub(super) fn omit(is_lost: impl Fn(&History, &str) -> bool) -> impl Fn(&mut Call, &mut Reply) {
    move |call, reply| {
        let history = call.history();
        reply.json.edit_list("/files", |files| {
            files.retain(|it| {
                it["action"] == "folder"
                    || !is_lost(&history.of_name(it["fileName"].text()), it["fileId"].text())
            });
        });
    }
}

/// A file object in the form that a listing gives it.
pub(super) fn as_listed(call: &Call, mut file: Value) -> Value {
    file.edit_text("/action", |action| action.replace("copy", "upload"));
    if call.version == 1 {
        file["size"] = file["contentLength"].clone();
    }
    file
}

/// The folder that stands for a name in this listing, if one does.
pub(super) fn folder_of<'a>(call: &Call, name: &'a str) -> Option<&'a str> {
    let delimiter = Some(call.text("delimiter")).filter(|it| !it.is_empty())?;
    let (_, inside) = name.strip_prefix(call.text("prefix"))?.split_once(delimiter)?;
    name.strip_suffix(inside)
}

/// Adds an entry to a page of names, if it belongs on that page. The page keeps to its size.
pub(super) fn insert(call: &Call, page: &mut Value, entry: &Value) {
    let (name, mut files) = (entry["fileName"].text(), page["files"].items().to_vec());
    let belongs = name.starts_with(call.text("prefix"))
        && name.starts_with(call.key()["namePrefix"].text())
        && folder_of(call, name).is_none_or(|_| entry["action"] == "folder")
        && name >= call.text("startFileName")
        && page["nextFileName"].as_str().is_none_or(|next| name < next);
    let place = files.binary_search_by_key(&name, |it| it["fileName"].text());
    let (true, Err(place)) = (belongs, place) else { return };
    files.insert(place, as_listed(call, entry.clone()));
    let size = call.parameters["maxFileCount"].as_u64().filter(|&it| it > 0).unwrap_or(100);
    if files.len() as u64 > size {
        page["nextFileName"] = files.pop().unwrap_or_default()["fileName"].take();
    }
    page["files"] = files.into();
}

/// Lists hidden names, by their history, as their newest version.
pub(super) fn reveal(is_shown: impl Fn(&History) -> bool) -> impl Fn(&mut Call, &mut Reply) {
    move |call, reply| {
        let history = call.history();
        for marker in history.only(|it| it.deed == Deed::Hidden).iter() {
            let name = history.of_name(&marker.name);
            if let Some(file) = covered(&name).filter(|_| is_shown(&name)) {
                insert(call, &mut reply.json, &file);
            }
        }
    }
}

/// The newest version of a name, if the name is hidden.
fn covered(name: &History) -> Option<Value> {
    let files = name.standing().only(|it| it.deed != Deed::Hidden);
    files.last().filter(|_| name.is_hidden()).map(|it| it.answer.clone())
}

/// Answers a download with another version, if the caller can have that.
pub(super) fn serve(call: &mut Call, reply: &mut Reply, id: &str) {
    call.operation = DownloadFileById;
    call.wire.path = format!("/b2api/v4/{DownloadFileById}");
    call.unset(&["bucketName", "fileName"]);
    call.set("fileId", id);
    call.send_then(|_, other| *reply = other.clone());
}

/// Serves hidden names, by their history, as their newest version.
pub(super) fn serve_hidden(is_served: impl Fn(&History) -> bool) -> impl Fn(&mut Call) -> Reply {
    move |call| {
        let (name, mut reply) = (name_history(call), call.send());
        if let Some(file) = covered(&name).filter(|_| reply.status == 404 && is_served(&name)) {
            serve(call, &mut reply, file["fileId"].text());
        }
        reply
    }
}

/// Adds `bypassGovernance` to a call that is refused.
pub(super) fn bypass_if(is_it: impl Fn(&Call) -> bool) -> impl Fn(&mut Call) {
    move |call| {
        if is_it(call) {
            call.set("bypassGovernance", true);
        }
    }
}

pub(super) fn set_hold(call: &Call, file: &Change, hold: &str) {
    let update = json!({"fileId": file.id, "fileName": file.name, "legalHold": hold});
    call.account.ask(UpdateFileLegalHold, update);
}

pub(super) fn delete_all(call: &Call, files: &History) {
    files.iter().for_each(|it| call.account.delete(&it.answer));
}

/// Gives a copy this type and info, whatever its source has.
pub(super) fn replace_metadata(call: &mut Call, content_type: &Value, info: &Value) {
    call.set("metadataDirective", "REPLACE");
    call.set("contentType", content_type.clone());
    call.set("fileInfo", info.clone());
}

pub(super) fn not_found() -> Reply {
    Reply::error(404, "not_found")
}
