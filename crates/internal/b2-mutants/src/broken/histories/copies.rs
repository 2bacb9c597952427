//! Faults of servers whose copies share too much with their sources.

use b2_protocol::Operation::*;

use super::effects::{as_copy, replace_metadata};
use crate::broken::Catalogue;
use crate::wrapper::history::Deed::*;
use crate::wrapper::json::Edit;

pub(super) fn add(all: &mut Catalogue) {
    let mut of = all.with_history(CopyFile);
    of.before(".keeps-metadata", "gives the copy of a copy the original's type and info", |call| {
        let history = call.history();
        if let Some(source) = as_copy(&history, call.text("sourceFileId"))
            && let Some(original) = history.origin(source.request["sourceFileId"].text())
            && call.text("metadataDirective") != "REPLACE"
            && !call.has("contentType")
            && !call.has("fileInfo")
        {
            replace_metadata(call, &original.answer["contentType"], &original.answer["fileInfo"]);
        }
    });
    of.before(".copied", "copies all of the original for the copy of a range", |call| {
        let history = call.history();
        if let Some(source) = as_copy(&history, call.text("sourceFileId"))
            && let Some(original) = history.standing().origin(source.request["sourceFileId"].text())
            && source.request["range"].is_string()
            && source.request["metadataDirective"] != "REPLACE"
            && !call.has("range")
        {
            call.set("sourceFileId", &*original.id);
        }
    });
    of.before(".replaces-metadata", "keeps the info when it restores an old version", |call| {
        let (name, id) = (call.history().of_name(call.text("fileName")), call.text("sourceFileId"));
        if let Some(source) = name.origin(id).filter(|_| !name.standing().since(id).is_empty())
            && call.text("metadataDirective") == "REPLACE"
        {
            call.set("fileInfo", source.answer["fileInfo"].clone());
        }
    });
    let fault = "repeats the range of the file's last part from that source";
    all.with_history(CopyPart).before("copy.range", fault, |call| {
        let parts = call.history().of_file(call.text("largeFileId"));
        let earlier =
            parts.only(|it| it.request["sourceFileId"] == call.parameters["sourceFileId"]);
        if let Some(part) = earlier.last() {
            call.parameters.put("/range", part.request["range"].clone());
        }
    });
    let fault = "gives zeros for a copy whose source was deleted";
    all.with_history(DownloadFileById).after(".content", fault, |call, reply| {
        let history = call.history();
        if let Some(copy) = as_copy(&history, call.text("fileId"))
            && history.of_file(copy.request["sourceFileId"].text()).has(&[Deleted])
        {
            reply.edit_content(|bytes| bytes.fill(0));
        }
    });
}
