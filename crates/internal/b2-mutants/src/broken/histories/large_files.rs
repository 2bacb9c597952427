//! Faults with replaced parts, and with large files beside other files of their name.

use b2_protocol::Operation::*;
use serde_json::json;

use super::effects::{delete_all, file_history, name_history, omit, serve};
use crate::broken::Catalogue;
use crate::wrapper::history::Deed::*;
use crate::wrapper::json::Edit;
use crate::wrapper::{Reply, sha1};

pub(super) fn add(all: &mut Catalogue) {
    parts(all);
    unfinished(all);
    finished(all);
}

fn parts(all: &mut Catalogue) {
    all.with_history(UploadPart).answer(".replaces", "replaces a part only once", |call| {
        let file = call.history().of_file(call.upload_target().text());
        let [_, .., stored] = &*file.of_part(&call.parameters["partNumber"]) else {
            return call.send();
        };
        let (content, mut part) = (call.content(), stored.answer.clone());
        if !file.ends_with(&[GotPart])
            || call.wire.headers.get("x-bz-content-sha1") != sha1(&content)
        {
            return call.send();
        }
        (part["contentLength"], part["contentSha1"]) =
            (content.len().into(), sha1(&content).into());
        part.put("/contentMd5", ());
        Reply::success(part)
    });
    let fault = "loses the parts above one that is replaced";
    all.with_history(ListParts).after(".complete", fault, |call, reply| {
        let numbers = Vec::from_iter(
            file_history(call).iter().filter_map(|it| it.answer["partNumber"].as_u64()),
        );
        let is_lost = |number| {
            let newest_first = numbers.iter().enumerate().rev();
            let mut later = newest_first.take_while(|(_, it)| **it != number);
            later.any(|(at, it)| *it < number && numbers[..at].contains(it))
        };
        reply.json.edit_list("/parts", |it| {
            it.retain(|it| !it["partNumber"].as_u64().is_some_and(is_lost))
        });
    });
    let fault = "the digest of a replaced part";
    all.with_history(FinishLargeFile).accepts(".digest-mismatch", fault, |call| {
        let file = file_history(call);
        call.parameters.edit_list("/partSha1Array", |digests| {
            for (number, digest) in (1..).zip(digests) {
                if let [earlier @ .., stored] = &*file.of_part(&json!(number))
                    && earlier.iter().any(|it| it.answer["contentSha1"] == *digest)
                {
                    *digest = stored.answer["contentSha1"].clone();
                }
            }
        });
    });
}

fn unfinished(all: &mut Catalogue) {
    let mut of = all.with_history(ListUnfinishedLargeFiles);
    of.after(
        ".complete",
        "leaves out a file once another of its name is finished",
        omit(|name, id| name.since(id).has(&[Finished])),
    );
    all.with_history(ListFileVersions).after(
        ".unfinished",
        "leaves out an unfinished file whose name has been hidden since",
        omit(|name, id| {
            name.of_file(id).iter().all(|it| matches!(it.deed, Started | GotPart))
                && name.since(id).has(&[Hidden])
        }),
    );
    let fault = "deletes the versions that were stored since the start";
    all.with_history(CancelLargeFile).after(".removed", fault, |call, _| {
        delete_all(call, &name_history(call).since(call.text("fileId")).standing());
    });
    let fault = "cancels the unfinished files of a name with its last version";
    all.with_history(DeleteFileVersion).after(".removed", fault, |call, _| {
        let name = name_history(call);
        if matches!(&*name.standing(), [last] if last.id == call.text("fileId")) {
            for file in name.iter().filter(|it| it.deed == Started) {
                call.account.ask(CancelLargeFile, json!({"fileId": file.id}));
            }
        }
    });
}

fn finished(all: &mut Catalogue) {
    let mut of =
        all.with_history(FinishLargeFile).seeing(&[GetFileInfo, ListFileNames, ListFileVersions]);
    of.after(".joined", "takes the type and info from an earlier version", |call, reply| {
        let history = call.history();
        let files = if reply.json["files"].is_array() { "/files/*" } else { "" };
        reply.json.edit(files, |file| {
            if file["action"] == "upload"
                && file["contentSha1"] == "none"
                && let Some(first) = history.of_name(file["fileName"].text()).first()
                && first.deed == Uploaded
            {
                file["contentType"] = first.answer["contentType"].clone();
                file["fileInfo"] = first.answer["fileInfo"].clone();
            }
        });
    });
    let fault = "serves the version under a large file";
    all.with_history(DownloadFileByName).after(".content", fault, |call, reply| {
        if let [.., under, newest] = &*name_history(call).standing()
            && newest.deed == Finished
        {
            serve(call, reply, &under.id);
        }
    });
    let fault = "gives zeros past the border of a part in which a range starts";
    all.with_history(DownloadFileById).after("download.range", fault, |call, reply| {
        let range = reply.headers.get("content-range").trim_start_matches("bytes ");
        let start = range.split_once('-').and_then(|(start, _)| start.parse::<u64>().ok());
        let first_part = file_history(call).of_part(&json!(1));
        let border = first_part.last().and_then(|it| it.answer["contentLength"].as_u64());
        if let Some((start, border)) = start.zip(border).filter(|(start, border)| start < border) {
            let kept = usize::try_from(border - start).unwrap_or(usize::MAX);
            reply.edit_content(|bytes| bytes.iter_mut().skip(kept).for_each(|it| *it = 0));
        }
    });
}
