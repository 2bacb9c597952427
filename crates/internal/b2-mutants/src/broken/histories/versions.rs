//! Faults among the versions and markers of one name.

use b2_protocol::Operation::*;
use b2_protocol::percent;

use super::effects::{
    as_listed, delete_all, name_history, not_found, omit, reveal, serve, serve_hidden,
};
use crate::broken::Catalogue;
use crate::wrapper::Reply;
use crate::wrapper::history::Deed::*;
use crate::wrapper::history::History;
use crate::wrapper::json::Edit;

pub(super) fn add(all: &mut Catalogue) {
    listed(all);
    read(all);
    changed(all);
}

fn listed(all: &mut Catalogue) {
    let mut of = all.with_history(ListFileNames);
    of.after(
        ".hidden",
        "lists a name that was hidden, uploaded and hidden again",
        reveal(|name| name.standing().has(&[Hidden, Uploaded, Hidden])),
    );
    of.after(
        ".complete",
        "leaves out a name that was uploaded again after its only version was deleted",
        omit(|name, _| name.ends_with(&[Deleted, Uploaded]) && name.standing().len() == 1),
    );
    of.after(".newest", "keeps the earlier version if the next has its bytes", |call, reply| {
        let history = call.history();
        reply.json.edit("/files/*", |file| {
            if let [.., earlier, newest] = &*history.of_name(file["fileName"].text()).standing()
                && [earlier, newest].iter().all(|it| matches!(it.deed, Uploaded | Copied))
                && earlier.answer["contentSha1"] == newest.answer["contentSha1"]
            {
                *file = as_listed(call, earlier.answer.clone());
            }
        });
    });
    all.with_history(ListFileVersions).after(
        ".complete",
        "leaves out a marker whose versions have all been deleted",
        omit(|name, _| {
            name.ends_with(&[Deleted]) && name.standing().len() == 1 && name.is_hidden()
        }),
    );

    let stays_hidden =
        |name: &History| name.ends_with(&[Unhidden]) && name.standing().has(&[Hidden]);
    let fault = "keeps a name hidden if its marker is deleted and an older one is not";
    all.with_history(ListFileNames).seeing(&[DownloadFileByName]).after(
        "delete-file-version.unhides",
        fault,
        move |call, reply| match call.operation {
            ListFileNames => omit(|name, _| stays_hidden(name))(call, reply),
            _ if stays_hidden(&name_history(call)) => *reply = not_found(),
            _ => {}
        },
    );
}

fn read(all: &mut Catalogue) {
    let mut of = all.with_history(DownloadFileByName);
    of.answer(
        ".not-found",
        "serves a name that was hidden again after its marker was deleted",
        serve_hidden(|name| name.ends_with(&[Unhidden, Hidden])),
    );
    let fault = "serves the oldest version once one in the middle is deleted";
    of.after(".content", fault, |call, reply| {
        let name = name_history(call);
        if let ([.., deletion], [oldest, .., newest]) = (&*name, &*name.standing())
            && let Some(deleted) = name.origin(&deletion.id).filter(|_| deletion.deed == Deleted)
            && (oldest.stored_at()..newest.stored_at()).contains(&deleted.stored_at())
        {
            serve(call, reply, &oldest.id);
        }
    });
    let fault = "adds the info of a newer version that was deleted";
    of.after("download.info-headers", fault, |call, reply| {
        let name = name_history(call);
        let newer = name.since(reply.headers.get("x-bz-file-id"));
        let deleted = newer.only(|it| it.deed == Uploaded && newer.of_file(&it.id).has(&[Deleted]));
        for upload in deleted.iter() {
            for (key, value) in upload.answer["fileInfo"].as_object().into_iter().flatten() {
                reply.headers.set(&format!("x-bz-info-{key}"), percent::encode(value.text()));
            }
        }
    });

    let mut of = all.with_history(DownloadFileById);
    of.after(".content", "loses a hidden version when its name comes back", |call, reply| {
        if name_history(call).standing().since(call.text("fileId")).has(&[Hidden, Uploaded]) {
            *reply = not_found();
        }
    });
    of.after("download.range", "reads a range of an old version from the newest", |call, reply| {
        if let (206, Some(newest)) = (reply.status, name_history(call).standing().last()) {
            let mut other = reply.clone();
            serve(call, &mut other, &newest.id);
            reply.edit_content(|bytes| {
                bytes.iter_mut().zip(other.content).for_each(|(it, new)| *it = new)
            });
        }
    });

    let fault = "describes a version that was deleted just after its name was hidden";
    all.with_history(GetFileInfo).answer(".not-found", fault, |call| {
        let (name, reply) = (name_history(call), call.send());
        let id = call.text("fileId");
        let was_hidden = name
            .array_windows()
            .any(|[before, it]| before.deed == Hidden && it.deed == Deleted && it.id == id);
        match name.origin(id).filter(|_| reply.status == 404 && was_hidden) {
            Some(file) => Reply::success(as_listed(call, file.answer.clone())),
            None => reply,
        }
    });
}

fn changed(all: &mut Catalogue) {
    all.with_history(HideFile).after(".marker", "deletes the name's earlier marker", |call, _| {
        delete_all(call, &name_history(call).standing().only(|it| it.deed == Hidden));
    });
    all.with_history(UploadFile).after(".new-version", "overwrites a copy", |call, _| {
        if let Some(newest) = name_history(call).standing().last().filter(|it| it.deed == Copied) {
            call.account.delete(&newest.answer);
        }
    });
    let fault = "deletes all that is older than a marker which is not the newest";
    all.with_history(DeleteFileVersion).after(".removed", fault, |call, _| {
        let (standing, id) = (name_history(call).standing(), call.text("fileId"));
        if standing.of_file(id).has(&[Hidden]) && !standing.since(id).is_empty() {
            let older = standing.iter().take_while(|it| it.id != id);
            older.for_each(|it| call.account.delete(&it.answer));
        }
    });
}
