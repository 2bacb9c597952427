//! Histories with plainer actions than one that fails.

use super::shorter::keeping;
use crate::explore::model::{
    Action, Body, Change, Checksum, Fetch, History, Kind, Lock, Look, Meta, Name, Query, Span,
    Start,
};
use crate::explore::trial::Failing;

const PLAIN_NAME: Name = "a.txt";

pub(super) fn plainer(failing: &Failing) -> Vec<History> {
    let history = &failing.history;
    let changed = |change: &dyn Fn(&mut Action)| {
        let mut history = history.clone();
        history.actions.iter_mut().for_each(change);
        history
    };
    let mut plainer = vec![
        History { keeps_urls: false, ..history.clone() },
        changed(&|action| action.by = None),
        History { has_locks: false, ..changed(&|action| action.kind = without_locks(action.kind)) },
    ];
    for (at, action) in history.actions.iter().enumerate().rev() {
        let kinds = plainer_kinds(action.kind).into_iter().map(|kind| Action { kind, ..*action });
        for other in [Action { by: None, ..*action }].into_iter().chain(kinds) {
            plainer.push_mut(history.clone()).actions[at] = other;
        }
        // An upload in place of a whole large file.
        if let Kind::Change(Change::Finish { file, .. }) = action.kind
            && let Some(name) = history
                .actions
                .iter()
                .find(|it| it.label == file)
                .and_then(|it| it.kind.subjects().0)
        {
            let mut history = keeping(failing, |_, it| it.label != file);
            history.actions[at - 1] =
                Action { label: file, by: None, kind: upload(name, Meta::PLAIN) };
            plainer.push(history);
        }
    }
    let names =
        Vec::from_iter(history.actions.iter().filter_map(|action| action.kind.subjects().0));
    for old in names.iter().filter(|_| !names.contains(&PLAIN_NAME)) {
        let rename = |action: &mut Action| {
            action
                .kind
                .subjects_mut()
                .0
                .into_iter()
                .filter(|it| *it == old)
                .for_each(|it| *it = PLAIN_NAME);
        };
        plainer.push(changed(&rename));
    }
    plainer
}

fn upload(name: Name, meta: Meta) -> Kind {
    Kind::Change(Change::Upload {
        name,
        body: Body::PLAIN,
        meta,
        lock: Lock::NONE,
        checksum: Checksum::Right,
    })
}

fn without_locks(mut kind: Kind) -> Kind {
    match &mut kind {
        Kind::Change(
            Change::Upload { lock, .. } | Change::Copy { lock, .. } | Change::Start { lock, .. },
        ) => {
            *lock = Lock::NONE;
        }
        Kind::Change(Change::Delete { bypass, .. } | Change::Retain { bypass, .. }) => {
            *bypass = false
        }
        _ => {}
    }
    kind
}

/// The boldest first. Some are the same as `kind`, and so are not tried.
fn plainer_kinds(kind: Kind) -> Vec<Kind> {
    let queries = |query: Query| {
        let start_name = query.start.filter(|start| matches!(start, Start::Name(_)));
        [
            Query::default(),
            Query { page: None, ..query },
            Query { start: start_name, ..query },
            Query { start: None, ..query },
            Query { has_delimiter: false, ..query },
            Query { prefix: None, ..query },
            Query { page: query.page.map(|_| 1), ..query },
        ]
    };
    let inside = |span| if span == Span::Outside { Span::Last } else { span };
    let mut kinds = match kind {
        Kind::Change(Change::Upload { name, body, meta, lock, checksum }) => vec![
            upload(name, Meta::PLAIN),
            Kind::Change(Change::Upload { name, body: Body::PLAIN, meta, lock, checksum }),
            Kind::Change(Change::Upload { name, body, meta: Meta::PLAIN, lock, checksum }),
            Kind::Change(Change::Upload { name, body, meta, lock, checksum: Checksum::Right }),
        ],
        Kind::Change(Change::Copy { source, name, span, meta, lock }) => vec![
            upload(name, Meta::PLAIN),
            upload(name, Meta::LABELLED),
            Kind::Change(Change::Copy { source, name, span: None, meta, lock }),
            Kind::Change(Change::Copy { source, name, span: span.map(inside), meta, lock }),
            Kind::Change(Change::Copy { source, name, span, meta: None, lock }),
        ],
        Kind::Change(Change::Start { name, lock, .. }) => {
            vec![Kind::Change(Change::Start { name, meta: Meta::PLAIN, lock })]
        }
        Kind::Change(Change::Part { file, number, checksum, .. }) => {
            vec![Kind::Change(Change::Part { file, number, body: Body::PLAIN, checksum })]
        }
        Kind::Change(Change::CopyPart { file, number, source, span }) => {
            let part = |body| Change::Part { file, number, body, checksum: Checksum::Right };
            let copy = |span| Change::CopyPart { file, number, source, span };
            [part(Body::PLAIN), part(Body::Filler(0)), copy(None), copy(span.map(inside))]
                .map(Kind::Change)
                .into()
        }
        Kind::Look(Look::Names(query)) => queries(query).map(Look::Names).map(Kind::Look).into(),
        Kind::Look(Look::Versions(query)) => {
            queries(query).map(Look::Versions).map(Kind::Look).into()
        }
        Kind::Look(Look::Unfinished(query)) => {
            queries(query).map(Look::Unfinished).map(Kind::Look).into()
        }
        Kind::Look(Look::Parts { file, start, page }) => [(None, page), (start, None)]
            .map(|(start, page)| Kind::Look(Look::Parts { file, start, page }))
            .into(),
        Kind::Look(Look::ById { entry, .. }) => {
            vec![Kind::Look(Look::ById { entry, fetch: Fetch::Whole })]
        }
        Kind::Look(Look::ByName { name, .. }) => {
            vec![Kind::Look(Look::ByName { name, fetch: Fetch::Whole })]
        }
        _ => Vec::new(),
    };
    kinds.push(without_locks(kind));
    kinds
}
