//! Faults for one mix of prefix, delimiter, start and page size, or at one kind of page border.

use b2_protocol::Operation::*;
use serde_json::{Value, json};

use super::effects::{file_history, folder_of, insert};
use crate::broken::Catalogue;
use crate::wrapper::history::Deed::*;
use crate::wrapper::json::Edit;
use crate::wrapper::{Call, Reply};

pub(super) fn add(all: &mut Catalogue) {
    names(all);
    versions(all);
    unfinished_and_parts(all);
}

fn last_file(page: &Value) -> &Value {
    page["files"].items().last().unwrap_or(&Value::Null)
}

/// Answers with a page that is longer by one entry.
fn lengthen(call: &mut Call, reply: &mut Reply, list: &str, size: &str) {
    call.set(size, reply.json[list].items().len() + 1);
    call.send_then(|_, longer| *reply = longer.clone());
}

/// Moves the cursor past the entry that it points at.
fn skip_next(call: &mut Call, reply: &mut Reply, list: &str, size: &str) {
    let entries = reply.json[list].clone();
    lengthen(call, reply, list, size);
    reply.json[list] = entries;
}

fn names(all: &mut Catalogue) {
    let mut of = all.with_history(ListFileNames);
    let fault = "skips the file after a folder that ends a page under a prefix";
    of.after(".paging", fault, |call, reply| {
        if !call.text("prefix").is_empty()
            && last_file(&reply.json)["action"] == "folder"
            && reply.json["nextFileName"].as_str().is_some_and(|it| folder_of(call, it).is_none())
        {
            skip_next(call, reply, "files", "maxFileCount");
        }
    });
    of.after(".page-size", "does not count a folder that opens a later page", |call, reply| {
        if call.has("startFileName") && reply.json["files"][0]["action"] == "folder" {
            lengthen(call, reply, "files", "maxFileCount");
        }
    });
    of.after(".start-inclusive", "skips the first entry after a hidden start", |call, reply| {
        if call.history().of_name(call.text("startFileName")).is_hidden() {
            reply.json["files"] = reply.json["files"].items().iter().skip(1).cloned().collect();
        }
    });
    of.after(".prefix", "lists nothing for a prefix that is a hidden name", |call, reply| {
        if call.history().of_name(call.text("prefix")).is_hidden() {
            reply.json = json!({"files": [], "nextFileName": null});
        }
    });
    of.after(".delimiter", "leaves out a folder that is named like a file", |call, reply| {
        let history = call.history();
        let is_shadowed = |folder: &str| {
            let name =
                history.of_name(folder.strip_suffix(call.text("delimiter")).unwrap_or_default());
            !name.standing().is_empty() && !name.is_hidden()
        };
        reply.json.edit_list("/files", |files| {
            files.retain(|it| it["action"] != "folder" || !is_shadowed(it["fileName"].text()));
        });
    });
    let fault = "lists a folder of hidden files after a deletion in it";
    of.after(".hidden-folder", fault, |call, reply| {
        for deletion in call.history().only(|it| it.deed == Deleted).iter() {
            let Some(folder) = folder_of(call, &deletion.name) else { continue };
            let mut query = json!({"startFileName": folder, "maxFileCount": 1});
            for it in ["bucketId", "prefix", "delimiter"] {
                query[it] = call.parameters[it].clone();
            }
            let entry = &call.account.ask(ListFileVersions, query)["files"][0];
            if entry["fileName"] == folder {
                insert(call, &mut reply.json, entry);
            }
        }
    });
}

fn versions(all: &mut Catalogue) {
    let mut of = all.with_history(ListFileVersions);
    of.before(".delimiter", "makes no folders if the prefix ends within a later segment", |call| {
        let (prefix, delimiter) = (call.text("prefix"), call.text("delimiter"));
        if prefix.contains(delimiter) && !prefix.ends_with(delimiter) {
            call.unset(&["delimiter"]);
        }
    });
    of.after(".paging", "skips a marker that would open a page within a name", |call, reply| {
        if last_file(&reply.json)["fileName"] == reply.json["nextFileName"]
            && call.history().of_file(reply.json["nextFileId"].text()).has(&[Hidden])
        {
            skip_next(call, reply, "files", "maxFileCount");
        }
    });
    of.after(".paging", "ends where a page with a delimiter ends within a name", |call, reply| {
        if call.has("delimiter") && last_file(&reply.json)["fileName"] == reply.json["nextFileName"]
        {
            reply.json.put("/nextFileName", ());
            reply.json.put("/nextFileId", ());
        }
    });
    let fault = "forgets the prefix on a page that starts at an old version";
    of.after(".prefix", fault, |call, reply| {
        let name = call.history().of_name(call.text("startFileName"));
        if !call.has("delimiter") && !name.standing().since(call.text("startFileId")).is_empty() {
            call.unset(&["prefix"]);
            call.send_then(|_, wider| *reply = wider.clone());
        }
    });
    let fault = "starts at the newest version if the start is a deleted marker";
    of.before(".start-pair", fault, |call| {
        if call.history().of_file(call.text("startFileId")).has(&[Unhidden]) {
            call.unset(&["startFileId"]);
        }
    });
}

fn unfinished_and_parts(all: &mut Catalogue) {
    let fault = "ends at a page if the file after it lacks the prefix";
    all.with_history(ListUnfinishedLargeFiles).after(".paging", fault, |call, reply| {
        let later = call.history().since(last_file(&reply.json)["fileId"].text());
        let is_open = |id| later.of_file(id).iter().all(|it| matches!(it.deed, Started | GotPart));
        let next = later.iter().find(|it| it.deed == Started && is_open(&it.id));
        if next.is_some_and(|it| !it.name.starts_with(call.text("namePrefix"))) {
            reply.json.put("/nextFileId", ());
        }
    });
    let fault = "skips a replaced part that would open a page";
    all.with_history(ListParts).after(".paging", fault, |call, reply| {
        let parts = file_history(call);
        if parts.of_part(&reply.json["nextPartNumber"]).len() > 1 {
            skip_next(call, reply, "parts", "maxPartCount");
        }
    });
}
