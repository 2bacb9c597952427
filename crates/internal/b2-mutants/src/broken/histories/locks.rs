//! Faults with holds and retentions that have been changed more than once.

use b2_protocol::Operation::*;
use serde_json::json;

use super::effects::{bypass_if, file_history, name_history, set_hold};
use crate::broken::Catalogue;
use crate::wrapper::history::Deed::*;
use crate::wrapper::json::Edit;

pub(super) fn add(all: &mut Catalogue) {
    let mut of = all.with_history(DeleteFileVersion);
    of.answer(".legal-hold", "accepts a version whose hold was lifted and set again", |call| {
        let holds = file_history(call).only(|it| matches!(it.deed, Held | Released));
        if !holds.ends_with(&[Released, Held]) || !holds.has(&[Held, Released]) {
            return call.send();
        }
        set_hold(call, &holds[0], "off");
        let reply = call.send();
        // In case the deletion was refused for another reason.
        set_hold(call, &holds[0], "on");
        reply
    });
    of.accepts(
        ".governance",
        "a retained version whose hold was lifted",
        bypass_if(|call| file_history(call).ends_with(&[Held, Released])),
    );
    all.with_history(UpdateFileRetention).accepts(
        ".governance",
        "to shorten a retention that was extended",
        bypass_if(|call| {
            let ends = file_history(call).only(|it| matches!(it.deed, Retained | Freed));
            let ends =
                ends.iter().map(|it| it.answer["fileRetention"]["retainUntilTimestamp"].as_i64());
            matches!(Vec::from_iter(ends)[..], [.., Some(earlier), Some(last)] if earlier < last)
        }),
    );
    let fault = "lifts the holds of a name's other versions too";
    all.with_history(UpdateFileLegalHold).after(".stored", fault, |call, _| {
        if call.text("legalHold") == "off" {
            name_history(call)
                .iter()
                .filter(|it| it.deed == Held)
                .for_each(|it| set_hold(call, it, "off"));
        }
    });
    let mut of = all.with_history(GetFileInfo).seeing(&[ListFileNames, ListFileVersions]);
    let fault = "shows no retention that was removed and set again";
    of.after("update-file-retention.stored", fault, |call, reply| {
        let history = call.history();
        reply.json.edit(if call.operation == GetFileInfo { "" } else { "/files/*" }, |file| {
            if history.of_file(file["fileId"].text()).has(&[Freed, Retained]) {
                file.put(
                    "/fileRetention/value",
                    json!({"mode": null, "retainUntilTimestamp": null}),
                );
            }
        });
    });
}
