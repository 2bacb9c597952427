//! The step for each change, with what its response has to say.

use b2_protocol::rules;

use super::deeds::rule_of_change;
use super::scene::Scene;
use super::step::{Aspect, Fields, Step};
use super::yaml::{self, list, map, text};
use crate::explore::model::{
    Answer, Body, Change, Checksum, Content, Digest, Entry, Label, Lock, Meta, Span, apply,
};

pub(super) fn step(scene: &Scene<'_>, head: &'static str, change: Change) -> Step {
    let rule = |aspect| rule_of_change(scene.bucket, change, scene.answer, aspect);
    let mut step = Step::call(head, parameters(scene, change), rule(Aspect::Presence));
    step.keys.extend(transfer(scene, change));
    if let Answer::Refusal(rule) = scene.answer {
        step.expect_refusal(rule);
        if let (Change::Finish { file, .. }, true) =
            (change, rule == rules::FINISH_LARGE_FILE_SMALL_PART)
        {
            let shortest =
                scene.entry(file).parts.values().rev().skip(1).map(|it| it.content.len()).min();
            step.keys.push(("if", format!("minimumPartSize > {}", shortest.unwrap_or(0))));
        }
        return step;
    }
    step.as_set_up = set_up(scene, change).filter(|_| scene.action.by.is_none());

    let mut after = scene.bucket.clone();
    apply(&mut after, scene.action, scene.answer);
    if let Some(new) = after.entry(scene.action.label) {
        step.keep_as = Some(scene.variable(new.label).to_owned());
        if let Some(last) = scene.bucket.entries.iter().rfind(|entry| entry.name == new.name) {
            let rule = match change {
                Change::Start { .. } => rules::START_LARGE_FILE_NEW_ID,
                _ => rule(Aspect::Presence),
            };
            step.expect(rule, Aspect::Presence, "fileId", map([("$not", scene.id(last.label))]));
        }
    }
    let subject = after.entry(scene.action.label);
    let subject = subject.or_else(|| after.entry(*scene.action.kind.subjects().1.first()?));
    let Some(subject) = subject else { return step };
    let rule = |aspect| match (aspect, scene.action.by) {
        (Aspect::Lock, Some(_)) => rules::KEY_WITHHELD_VALUE,
        _ => rule(aspect),
    };
    check_response(scene, &mut step, change, subject, &rule);
    step
}

/// `subject` is the entry that the change makes or is about, as it is afterwards.
fn check_response(
    scene: &Scene<'_>,
    step: &mut Step,
    change: Change,
    subject: &Entry,
    rule: &dyn Fn(Aspect) -> &'static b2_protocol::Rule,
) {
    match change {
        Change::Upload { .. }
        | Change::Copy { .. }
        | Change::Finish { .. }
        | Change::Start { .. } => {
            scene.describe(step, subject, rule);
        }
        Change::Part { number, .. } | Change::CopyPart { number, .. } => {
            let (content, rule) = (&subject.parts[&number].content, rule(Aspect::Content));
            step.expect(rule, Aspect::Content, "contentLength", yaml::number(content.len()));
            step.expect(rule, Aspect::Content, "contentSha1", yaml::sha1(content));
        }
        Change::Cancel { .. } => {
            step.expect(rule(Aspect::Presence), Aspect::Presence, "fileName", text(subject.name));
        }
        Change::Retain { term, .. } => {
            step.expect(rule(Aspect::Lock), Aspect::Lock, "fileRetention", yaml::retention(term));
        }
        // The validator judges all that these repeat.
        Change::Hide { .. } | Change::Delete { .. } | Change::Hold { .. } => {}
    }
    let digest = step.checks.iter_mut().find(|it| it.place.as_deref() == Some("contentSha1"));
    match (change, digest) {
        (Change::Start { .. }, _) => step.checks.retain(|check| check.aspect != Aspect::Content),
        (Change::Upload { .. }, Some(check)) if subject.digest == Digest::Unverified => {
            check.rule = rules::UPLOAD_FILE_UNVERIFIED;
        }
        (Change::Finish { file, .. }, Some(check)) => {
            (check.rule, check.value) = (rules::FINISH_LARGE_FILE_NO_DIGEST, "none".to_owned());
            step.expect(rule(Aspect::Time), Aspect::Time, "uploadTimestamp", scene.time(file));
        }
        _ => {}
    }
}

fn parameters(scene: &Scene<'_>, change: Change) -> Fields {
    let bucket = || ("bucketId", "$bucketId".to_owned());
    let bypassing = |bypass: bool| bypass.then(|| ("bypassGovernance", "true".to_owned()));
    let mut fields = Fields::new();
    match change {
        Change::Upload { name, meta, .. } => {
            fields.push(("fileName", text(name)));
            fields.extend(labels(meta, "contentType", "fileInfo"));
        }
        Change::Copy { source, name, span, meta, lock } => {
            fields.extend([("sourceFileId", scene.id(source)), ("fileName", text(name))]);
            fields.extend(range(scene, source, span));
            fields.extend(meta.map(|_| ("metadataDirective", "REPLACE".to_owned())));
            fields.extend(meta.into_iter().flat_map(all_labels).chain(locks(lock)));
        }
        Change::Hide { name } => fields.extend([bucket(), ("fileName", text(name))]),
        Change::Delete { entry, bypass } => {
            fields.extend(scene.name_and_id(entry).into_iter().chain(bypassing(bypass)));
        }
        Change::Start { name, meta, lock } => {
            fields.extend([bucket(), ("fileName", text(name))]);
            fields.extend(all_labels(meta).chain(locks(lock)));
        }
        Change::Part { file, number, .. } => {
            fields.extend([("fileId", scene.id(file)), ("partNumber", number.to_string())]);
        }
        Change::CopyPart { file, number, source, span } => {
            fields.extend([("sourceFileId", scene.id(source)), ("largeFileId", scene.id(file))]);
            fields.push(("partNumber", number.to_string()));
            fields.extend(range(scene, source, span));
        }
        Change::Finish { file, is_stale } => {
            let stale = scene.entry(file).stale_part().filter(|_| is_stale);
            let digests = scene.entry(file).parts.iter().map(|(number, part)| {
                yaml::sha1(stale.filter(|it| it.0 == *number).map_or(&part.content, |it| it.1))
            });
            fields.extend([("fileId", scene.id(file)), ("partSha1Array", list(digests))]);
        }
        Change::Cancel { file } => fields.push(("fileId", scene.id(file))),
        Change::Hold { entry, is_on } => {
            fields.extend(scene.name_and_id(entry));
            fields.push(("legalHold", yaml::hold(Some(is_on))));
        }
        Change::Retain { entry, term, bypass } => {
            fields.extend(scene.name_and_id(entry));
            fields.push(("fileRetention", yaml::retention(term)));
            fields.extend(bypassing(bypass));
        }
    }
    fields
}

/// The variable with the URL that an upload shares with others, and the step that gets it.
pub(super) fn kept_url(scene: &Scene<'_>, change: Change) -> Option<(String, Step)> {
    let (name, head, parameter) = match change {
        // Whether a URL outlives a refusal is unknown.
        _ if !scene.keeps_urls || scene.answer != Answer::Success => return None,
        Change::Upload { .. } if scene.action.by.is_none() => {
            ("url".to_owned(), "b2_get_upload_url", ("bucketId", "$bucketId".to_owned()))
        }
        Change::Part { file, .. } => (
            format!("{}Url", scene.variable(file)),
            "b2_get_upload_part_url",
            ("fileId", scene.id(file)),
        ),
        _ => return None,
    };
    let step = Step::new("setup", list([map([(head, map([parameter]))])])).kept_as(&name);
    Some((name, step))
}

/// The keys of an upload beside its parameters.
fn transfer(scene: &Scene<'_>, change: Change) -> Fields {
    let (Change::Upload { body, .. } | Change::Part { body, .. }) = change else {
        return Fields::new();
    };
    let url = kept_url(scene, change).map(|(name, _)| ("to", format!("${name}")));
    let body = ("body", yaml::bytes(&Content::of(body)));
    url.into_iter().chain(headers(change)).chain([body]).collect()
}

fn headers(change: Change) -> Option<(&'static str, String)> {
    let (checksum, lock) = match change {
        Change::Upload { checksum, lock, .. } => (checksum, lock),
        Change::Part { checksum, .. } => (checksum, Lock::NONE),
        _ => return None,
    };
    let digest = match checksum {
        Checksum::Right => None,
        Checksum::Unverified => Some("do_not_verify".to_owned()),
        Checksum::Wrong => Some(yaml::sha1(&Content::of(Body::Text("other bytes")))),
    };
    let headers = [
        ("X-Bz-Content-Sha1", digest),
        ("X-Bz-File-Legal-Hold", lock.hold.map(|_| yaml::hold(lock.hold))),
        ("X-Bz-File-Retention-Mode", lock.term.map(|_| "governance".to_owned())),
        ("X-Bz-File-Retention-Retain-Until-Timestamp", lock.term.map(|_| yaml::until(lock.term))),
    ];
    let given = Fields::from_iter(headers.into_iter().filter_map(|(name, it)| Some((name, it?))));
    (!given.is_empty()).then(|| ("headers", map(given)))
}

fn set_up(scene: &Scene<'_>, change: Change) -> Option<(&'static str, String)> {
    let body = |body| (body != Body::PLAIN).then(|| ("body", yaml::bytes(&Content::of(body))));
    let variable = |label| format!("${}", scene.variable(label));
    let (name, first, others): (_, _, Fields) = match change {
        _ if kept_url(scene, change).is_some() => return None,
        Change::Upload { name, body: bytes, meta, .. } => {
            let others = body(bytes).into_iter().chain(labels(meta, "type", "info"));
            ("upload", ("name", text(name)), others.chain(headers(change)).collect())
        }
        Change::Hide { name } => ("hide", ("name", text(name)), Fields::new()),
        Change::Delete { entry, bypass: false } => {
            ("delete", ("file", variable(entry)), Fields::new())
        }
        Change::Start { name, meta, lock } => {
            let settings = (lock != Lock::NONE).then(|| ("settings", map(locks(lock))));
            ("start", ("name", text(name)), labels(meta, "type", "info").chain(settings).collect())
        }
        Change::Part { file, number, body: bytes, .. } => {
            let others = [("number", number.to_string())].into_iter().chain(body(bytes));
            ("part", ("file", variable(file)), others.collect())
        }
        _ => return None,
    };
    Some((name, if others.is_empty() { first.1 } else { map([first].into_iter().chain(others)) }))
}

/// The type and the info, where they are not the defaults.
fn labels(
    meta: Meta,
    type_key: &'static str,
    info_key: &'static str,
) -> impl Iterator<Item = (&'static str, String)> {
    let has_type = meta.content_type != Meta::PLAIN.content_type;
    let info = (!meta.info.is_empty()).then(|| (info_key, yaml::info(meta)));
    has_type.then(|| (type_key, text(meta.content_type))).into_iter().chain(info)
}

fn all_labels(meta: Meta) -> impl Iterator<Item = (&'static str, String)> {
    let info = labels(Meta { info: meta.info, ..Meta::PLAIN }, "contentType", "fileInfo");
    [("contentType", text(meta.content_type))].into_iter().chain(info)
}

fn locks(lock: Lock) -> impl Iterator<Item = (&'static str, String)> {
    let retention = lock.term.map(|_| ("fileRetention", yaml::retention(lock.term)));
    lock.hold.map(|_| ("legalHold", yaml::hold(lock.hold))).into_iter().chain(retention)
}

fn range(scene: &Scene<'_>, source: Label, span: Option<Span>) -> Option<(&'static str, String)> {
    Some(("range", yaml::range(&scene.entry(source).content.locate(span?)?)))
}
