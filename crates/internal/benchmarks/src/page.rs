//! A seeded response of `b2_list_file_names`, like that of a bucket of backups and media.
//!
//! It has no folder and no SSE-C file, since neither peer can decode those.

use std::iter::repeat_with;

use b2_protocol::operations::list_file_names::Response;
use b2_protocol::{ApiVersion, JsonResponse};
use fastrand::Rng;
use serde_json::{Value, json};

pub(crate) const BUCKET: &str = "5c1f0e7a92d34b6688a10c17";
const FOLDERS: &[&str] = &["backups/db", "docs", "photos/2025/Île de Ré", "site/assets", "視頻"];
const KINDS: &[(&str, &str)] = &[
    ("jpg", "image/jpeg"),
    ("json", "application/json"),
    ("tar.zst", "application/octet-stream"),
    ("txt", "text/plain; charset=utf-8"),
];

/// A page with this many entries, in order of name.
pub fn page(entries: usize) -> Value {
    let mut random = Rng::with_seed(2);
    let mut files: Vec<Value> = (0..entries).map(|index| file(index, &mut random)).collect();
    files.sort_by(|one, other| one["fileName"].as_str().cmp(&other["fileName"].as_str()));
    json!({"files": files, "nextFileName": null})
}

/// As B2 sends it: indented by two spaces.
pub fn body(entries: usize) -> Vec<u8> {
    format!("{:#}\n", page(entries)).into_bytes()
}

/// The same page as that version has it.
pub fn body_on(version: ApiVersion, entries: usize) -> Vec<u8> {
    let page = Response::from_json(&body(entries), ApiVersion::V4).unwrap();
    let json: Value = serde_json::from_slice(&page.to_json(version).unwrap()).unwrap();
    format!("{json:#}\n").into_bytes()
}

fn hex(random: &mut Rng, digits: usize) -> String {
    repeat_with(|| random.digit(16)).take(digits).collect()
}

fn file(index: usize, random: &mut Rng) -> Value {
    let (extension, content_type) = KINDS[random.usize(..KINDS.len())];
    let folder = FOLDERS[random.usize(..FOLDERS.len())];
    let stem_length = random.usize(3..30);
    let stem: String = repeat_with(|| random.alphanumeric()).take(stem_length).collect();
    let time = random.u64(1_600_000_000_000..1_790_000_000_000);
    let is_large = random.u8(..10) == 0;
    let is_locked = random.u8(..10) == 0;

    let mut info = json!({});
    if random.u8(..4) > 0 {
        info["src_last_modified_millis"] = (time - random.u64(..1 << 32)).to_string().into();
    }
    if is_large {
        info["large_file_sha1"] = hex(random, 40).into();
    }
    if random.u8(..20) == 0 {
        info["b2-content-disposition"] = format!("attachment; filename=\"{stem}\"").into();
    }
    let encryption = match random.bool() {
        true => json!({"algorithm": "AES256", "mode": "SSE-B2"}),
        false => json!({"algorithm": null, "mode": null}),
    };
    json!({
        "accountId": "7e41b09c3d52",
        "action": "upload",
        "bucketId": BUCKET,
        "contentLength": if is_large { random.u64(1 << 28..1 << 36) } else { random.u64(..1 << 24) },
        "contentMd5": (!is_large).then(|| hex(random, 32)),
        "contentSha1": if is_large { "none".to_owned() } else { hex(random, 40) },
        "contentType": content_type,
        "fileId": format!("4_z{BUCKET}_f1{}_d20250314_m092653_c004_v0402011_t0027_u0{time}", hex(random, 15)),
        "fileInfo": info,
        "fileName": format!("{folder}/{stem}-{index}.{extension}"),
        "fileRetention": {
            "isClientAuthorizedToRead": true,
            "value": {
                "mode": is_locked.then_some("governance"),
                "retainUntilTimestamp": is_locked.then_some(time + (1 << 35)),
            },
        },
        "legalHold": {"isClientAuthorizedToRead": true, "value": is_locked.then_some("off")},
        "serverSideEncryption": encryption,
        "uploadTimestamp": time,
    })
}
