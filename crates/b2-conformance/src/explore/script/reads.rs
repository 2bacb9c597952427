//! The steps that look at one entry or name: its info, its bytes, or its parts.

use std::collections::BTreeSet;

use b2_protocol::{Rule, rules};

use super::scene::Scene;
use super::step::{Aspect, Fields, Step};
use super::yaml::{self, list, map, text};
use crate::explore::model::{Answer, Digest, Entry, Fetch, Label, Name, Sort, Span};

pub(super) fn info(scene: &Scene<'_>, head: &'static str, label: Label) -> Step {
    let entry = scene.entry(label);
    let (rule, action) = match entry.sort {
        Sort::Marker => (rules::GET_FILE_INFO_HIDE_MARKER, "hide"),
        _ => (rules::GET_FILE_INFO_MATCHES, "upload"),
    };
    let mut step = Step::call(head, vec![("fileId", scene.id(label))], rule);
    if scene.answer != Answer::Success {
        return step;
    }
    step.expect(rule, Aspect::Presence, "fileName", text(entry.name));
    let rule_of_action = if entry.source.is_some() { rules::FILE_COPY_LISTED } else { rule };
    if entry.sort == Sort::File {
        scene.describe(&mut step, entry, |_| rule);
    }
    step.expect(rule, Aspect::Time, "uploadTimestamp", scene.time(label));
    step.expect(rule_of_action, Aspect::Presence, "action", action.to_owned());
    step
}

pub(super) fn by_id(scene: &Scene<'_>, head: &'static str, label: Label, fetch: Fetch) -> Step {
    let step =
        Step::call(head, vec![("fileId", scene.id(label))], rules::DOWNLOAD_FILE_BY_ID_CONTENT);
    download(scene, step, &[Some(scene.entry(label))], fetch)
}

pub(super) fn by_name(scene: &Scene<'_>, head: &'static str, name: Name, fetch: Fetch) -> Step {
    let step =
        Step::call(head, vec![("fileName", text(name))], rules::DOWNLOAD_FILE_BY_NAME_CONTENT);
    download(scene, step, &scene.bucket.faces(name), fetch)
}

fn download(scene: &Scene<'_>, mut step: Step, faces: &[Option<&Entry>], fetch: Fetch) -> Step {
    let of_content = step.rule.expect("a call has a rule");
    let range = match (fetch, faces) {
        (Fetch::Range(span), [Some(file)]) => file.content.locate(span),
        (Fetch::Range(_), _) => Some(0..1),
        _ => None,
    };
    step.keys.extend((fetch == Fetch::Head).then(|| ("method", "HEAD".to_owned())));
    step.keys.extend(range.as_ref().map(|it| ("headers", map([("Range", yaml::range(it))]))));
    let file = match faces {
        _ if scene.answer != Answer::Success => return step,
        [Some(file)] => file,
        several => {
            let choice = |face: &Option<&Entry>| match face {
                Some(file) => {
                    map([("expectHeaders", map([("X-Bz-File-Id", scene.id(file.label))]))])
                }
                None => map([("status", 404)]),
            };
            step.claim(of_content, Aspect::Presence, "either", list(several.iter().map(choice)));
            return step;
        }
    };

    let mut of_headers = rules::DOWNLOAD_HEADERS;
    match (fetch, range) {
        (Fetch::Head, _) => {
            (step.rule, of_headers) = (Some(rules::DOWNLOAD_HEAD), rules::DOWNLOAD_HEAD);
            step.expect_header(
                of_headers,
                Aspect::Content,
                "Content-Length",
                yaml::number(file.content.len()),
            );
        }
        (Fetch::Range(Span::Whole), _) | (_, None) => {
            let rule = if fetch == Fetch::Whole { of_content } else { rules::DOWNLOAD_WHOLE_RANGE };
            step.rule = Some(rule);
            step.claim(rule, Aspect::Content, "expectBody", yaml::bytes(&file.content));
        }
        (_, Some(range)) => {
            let (rule, length) = (rules::DOWNLOAD_RANGE, file.content.len());
            step.rule = Some(rule);
            step.claim(rule, Aspect::Content, "status", "206".to_owned());
            step.claim(
                rule,
                Aspect::Content,
                "expectBody",
                yaml::bytes(&file.content.slice(&range)),
            );
            let given = yaml::ends(&(range.start..range.end.min(length)));
            let header = text(&format!("bytes {given}/{}", yaml::inset(length)));
            step.expect_header(
                rules::DOWNLOAD_CONTENT_RANGE,
                Aspect::Content,
                "Content-Range",
                header,
            );
        }
    }
    describe(scene, &mut step, file, of_headers);
    step
}

fn describe(scene: &Scene<'_>, step: &mut Step, file: &Entry, rule: &'static Rule) {
    let digest = match file.digest {
        Digest::None => Some("none".to_owned()),
        digest => yaml::digest(&file.content, digest),
    };
    step.expect_header(rule, Aspect::Presence, "X-Bz-File-Id", scene.id(file.label));
    digest
        .into_iter()
        .for_each(|it| step.expect_header(rule, Aspect::Content, "X-Bz-Content-Sha1", it));
    step.expect_header(rule, Aspect::ContentType, "Content-Type", text(file.meta.content_type));
    step.expect_header(rule, Aspect::Time, "X-Bz-Upload-Timestamp", scene.time(file.label));

    let all_info = scene.bucket.entries.iter().flat_map(|entry| entry.meta.info);
    for key in BTreeSet::from_iter(all_info.map(|(key, _)| *key)) {
        let value = file.meta.info.iter().find(|(own, _)| *own == key).map(|(_, value)| *value);
        match (key, value) {
            ("b2-content-language", _) => {
                let value = value.map_or("$absent".to_owned(), text);
                step.expect_header(
                    rules::DOWNLOAD_STANDARD_HEADERS,
                    Aspect::Info,
                    "Content-Language",
                    value,
                );
            }
            (_, value) => {
                // A server may encode more than it has to. The values are single digits.
                let spellings =
                    |digit: &str| yaml::one_of(vec![text(digit), text(&format!("%3{digit}"))]);
                let value = value.map_or("$absent".to_owned(), spellings);
                step.expect_header(
                    rules::DOWNLOAD_INFO_HEADERS,
                    Aspect::Info,
                    &format!("X-Bz-Info-{key}"),
                    value,
                );
            }
        }
    }

    let Some(lock) = file.lock.filter(|_| scene.bucket.has_locks) else { return };
    let (hold, until) = match (scene.action.by, lock.hold) {
        (Some(_), _) => ("$absent".to_owned(), None),
        (None, Some(true)) => (yaml::hold(lock.hold), lock.term),
        (None, _) => (map([("$not", yaml::hold(Some(true)))]), lock.term),
    };
    let until = until.map_or("$absent".to_owned(), |_| yaml::until(until));
    for (name, value) in
        [("X-Bz-File-Legal-Hold", hold), ("X-Bz-File-Retention-Retain-Until-Timestamp", until)]
    {
        step.expect_header(rules::LOCK_DOWNLOAD_HEADERS, Aspect::Lock, name, value);
    }
}

pub(super) fn parts(
    scene: &Scene<'_>,
    head: &'static str,
    file: Label,
    start: Option<u16>,
    page: Option<u8>,
) -> Step {
    let rule = match (page, start) {
        (Some(_), _) => rules::LIST_PARTS_PAGING,
        (_, Some(_)) => rules::LIST_PARTS_START_INCLUSIVE,
        _ => rules::LIST_PARTS_COMPLETE,
    };
    let mut parameters: Fields = vec![("fileId", scene.id(file))];
    parameters.extend(start.map(|number| ("startPartNumber", number.to_string())));
    let mut step = Step::call(head, parameters, rule);
    step.keys.extend(page.map(|size| ("pages", list([size]))));
    if scene.answer != Answer::Success {
        return step;
    }
    let listed = || scene.entry(file).parts.range(start.unwrap_or(0)..);
    step.expect(rule, Aspect::Presence, "parts.*.partNumber", list(listed().map(|(it, _)| it)));
    let rule = match listed().any(|(_, part)| !part.earlier.is_empty()) {
        true => rules::UPLOAD_PART_REPLACES,
        false => rules::LIST_PARTS_COMPLETE,
    };
    if listed().next().is_some() {
        let digests = list(listed().map(|(_, part)| yaml::sha1(&part.content)));
        let lengths = list(listed().map(|(_, part)| yaml::number(part.content.len())));
        step.expect(rule, Aspect::Content, "parts.*.contentSha1", digests);
        step.expect(rule, Aspect::Content, "parts.*.contentLength", lengths);
    }
    step
}
