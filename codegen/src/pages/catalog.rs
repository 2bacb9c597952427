//! The pages that are one list: the index, the errors and the differences.

use super::markdown::{Page, code, operation_link, rule_link, series, value};
use super::rules::link;
use crate::spec::syntax::Next;
use crate::spec::{Name, Sources, Spec};

pub(super) fn index(spec: &Spec) -> Page {
    let mut page = Page::new("The B2 Native API");
    page.block(
        "See also the [types](types.md), the [errors](errors.md), the [rules](rules.md), and \
         [where the documentation and the service differ](differences.md).",
    );
    let rows = spec.operations().map(|it| [operation_link(&it.name), it.doc.clone()]);
    page.table(["Operation", "What it does"], rows);

    page.block("## Versions");
    let releases = spec.files.iter().flat_map(|file| &file.releases);
    page.table(
        ["Version", "Released"],
        releases.map(|(n, date)| [format!("v{n}"), date.to_string()]),
    );

    page.block("## Limits");
    let limits = spec.all(|file| &file.limits);
    let rows = limits.map(|(name, limit)| [code(name), limit.value.to_string(), limit.doc.clone()]);
    page.table(["Limit", "Value", "Meaning"], rows);

    page.block("## Text that has a meaning");
    let texts = spec.all(|file| &file.texts);
    let rows = texts.map(|(name, text)| [code(name), code(&text.value), text.doc.clone()]);
    page.table(["Name", "Text", "Meaning"], rows);
    page
}

pub(super) fn errors(spec: &Spec) -> Page {
    let mut page = Page::new("Errors");
    page.block(
        "An error's body has `status`, `code` and `message`. B2 can add codes, and a proxy can answer with no JSON at \
         all, so a client falls back on the HTTP status. On an upload, every remedy becomes a new upload URL, except \
         after a 429.",
    );
    error_table(&mut page, spec, spec.all(|file| &file.errors).map(|(code, _)| code).collect());

    page.block("## Messages that programs match");
    page.block(
        "A message is for people, and no rule is about its wording. But these programs and tests look for some, so a \
         server does well to say them, as the emulator does. `{}` stands for the id or the size in question.",
    );
    let rows = spec.all(|file| &file.wordings).map(|(_, wording)| {
        let rules = wording.rules.iter().map(|id| format!("<br>{}", rule_link(id)));
        let matched_by = Sources(spec).cite_all(&wording.matched_by, None).unwrap_or_default();
        [
            wording.when.clone() + &rules.collect::<String>(),
            value(&wording.says.as_str().into()),
            code(&wording.pattern),
            matched_by.iter().map(link).collect::<Vec<_>>().join("<br>"),
        ]
    });
    page.table(["When", "Message", "Has to match", "Matched by"], rows);
    page
}

pub(super) fn error_table(page: &mut Page, spec: &Spec, codes: Vec<&Name>) {
    let rows = codes.into_iter().filter_map(|name| {
        let error = spec.find(|file| &file.errors, name)?;
        let next = match error.next {
            Next::Stop => "stop",
            Next::Reauthorize => "log in again",
            Next::BackOff => "wait and retry",
            Next::NewUploadUrl => "get a new upload URL",
        };
        let statuses = series(error.status.iter().map(u16::to_string), "or");
        Some([code(name), statuses, error.doc.clone(), next.to_owned()])
    });
    page.table(["Code", "Status", "Meaning", "What to do"], rows);
}

pub(super) fn differences(spec: &Spec) -> Page {
    let mut page = Page::new("Where the documentation and the service differ");
    page.block(
        "Backblaze's pages come in several editions, which contradict each other and the service. The spec follows \
         the better evidence, which each rule cites.",
    );
    for file in spec.files.iter().filter(|file| !file.differences.is_empty()) {
        let topic = file.operation.as_ref().map(|operation| operation_link(&operation.name));
        page.block(format_args!("## {}", topic.unwrap_or_else(|| file.module())));
        let rows = file.differences.iter().map(|difference| {
            [difference.documented.clone(), difference.actual.clone(), rule_link(&difference.rule)]
        });
        page.table(["Documented", "By the better evidence", "Rule"], rows);
    }
    page
}
