//! Faults in what a restricted key may see of files that have a past.

use b2_protocol::Operation::*;
use serde_json::json;

use super::effects::{as_copy, name_history};
use crate::broken::Catalogue;
use crate::wrapper::Call;
use crate::wrapper::history::Deed::*;
use crate::wrapper::json::Edit;

/// Lets a call that is refused through as if its key had no name prefix. `is_it` is given that prefix.
pub(super) fn lift_prefix_if(is_it: impl Fn(&Call, &str) -> bool) -> impl Fn(&mut Call) {
    move |call| {
        if call.key()["namePrefix"].as_str().is_some_and(|prefix| is_it(call, prefix)) {
            call.change_key(|key| key.put("/namePrefix", ()));
        }
    }
}

pub(super) fn add(all: &mut Catalogue) {
    all.with_history(DownloadFileById).accepts(
        "key.prefix-restriction",
        "a copy outside the key's prefix whose source is within it",
        lift_prefix_if(|call, prefix| {
            let history = call.history();
            let copy = as_copy(&history, call.text("fileId"));
            let source = copy.and_then(|it| history.origin(it.request["sourceFileId"].text()));
            source.is_some_and(|it| it.name.starts_with(prefix))
        }),
    );
    all.with_history(GetFileInfo).accepts(
        "key.prefix-restriction",
        "an old version outside the key's prefix",
        lift_prefix_if(|call, _| {
            !name_history(call).standing().since(call.text("fileId")).is_empty()
        }),
    );
    all.with_history(ListFileVersions).accepts(
        "listing.restricted-prefix",
        "a wider prefix if the start is within the key's",
        lift_prefix_if(|call, prefix| call.text("startFileName").starts_with(prefix)),
    );
    let mut of = all.with_history(ListFileNames);
    of.before(".prefix", "lists all of the key's prefix for a longer one", |call| {
        let own = call.key()["namePrefix"].take();
        if own.is_string() && call.text("prefix").starts_with(own.text()) && !call.has("delimiter")
        {
            call.parameters.put("/prefix", own);
        }
    });
    let fault = "shows any key a hold that was set after the upload";
    of.after("key.withheld-value", fault, |call, reply| {
        let holds = call.history().only(|it| matches!(it.deed, Held | Released));
        reply.json.edit("/files/*", |file| {
            if holds.of_file(file["fileId"].text()).ends_with(&[Held]) {
                file.put("/legalHold", json!({"isClientAuthorizedToRead": true, "value": "on"}));
            }
        });
    });
}
