//! A small backup program, which is right unless it is given a flawed habit.

mod api;
mod habit;
mod transfer;

use std::thread;

use anyhow::{Result, ensure};
use b2_protocol::types::Sha1;
use clap::Parser;
use serde_json::{Value, json};

use self::api::{Api, text, variable};
use self::habit::Habit::{self, *};
use self::transfer::{Uploader, download, list};

const NAMES: [&str; 4] = ["a.txt", "b.txt", "folder/c.txt", "old.txt"];
const HUGE_BYTES: usize = 210_000_000;

#[derive(Parser)]
struct Arguments {
    #[arg(value_enum)]
    job: Job,
    #[arg(value_enum)]
    habits: Vec<Habit>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Job {
    /// Uploads files, one of them in parts, and deletes one.
    BackUp,
    /// Lists the bucket, and downloads what is at its top.
    Restore,
}

fn main() -> Result<()> {
    let Arguments { job, habits } = Arguments::parse();
    let api = &Api::new(habits)?;
    let named = json!({"accountId": api.session()["accountId"], "bucketName": variable("BUCKET")?});
    let bucket = &api.call("b2_list_buckets", named)?["buckets"][0]["bucketId"];
    match job {
        Job::BackUp => back_up(api, bucket),
        Job::Restore => restore(api, bucket),
    }
}

fn back_up(api: &Api, bucket: &Value) -> Result<()> {
    let mut uploader = Uploader::new(api, "b2_get_upload_url", json!({"bucketId": bucket}));
    if api.has(SendsHugeFileWhole) {
        return uploader.upload(("x-bz-file-name", "huge"), &vec![0; HUGE_BYTES]).map(drop);
    }
    if api.has(SharesUploadUrl) {
        uploader.target()?;
    }
    let mark = if api.has(RandomNames) { fastrand::u64(..).to_string() } else { String::new() };
    let names = NAMES.map(|name| format!("{name}{mark}"));
    let stored = each(api, &names, uploader, |uploader, name| {
        uploader.upload(("x-bz-file-name", name), format!("the content of {name}").as_bytes())
    })?;
    upload_in_parts(api, bucket)?;

    // If a lost response has made two versions of that file, the first way leaves one.
    let doomed = match api.has(DeletesWhatItUploaded) {
        true => vec![stored[0].clone()],
        false => {
            list(api, bucket, None)?.into_iter().filter(|it| it["fileName"] == names[3]).collect()
        }
    };
    for file in doomed {
        let version = json!({"fileName": file["fileName"], "fileId": file["fileId"]});
        let reply = api.try_call("b2_delete_file_version", &version)?;
        if !(reply.is_repeat && reply.code() == "file_not_present")
            || api.has(FailsOnRepeatedDelete)
        {
            reply.ok()?;
        }
    }
    Ok(())
}

fn upload_in_parts(api: &Api, bucket: &Value) -> Result<()> {
    let start = json!({"bucketId": bucket, "fileName": "parts/large", "contentType": "b2/x-auto"});
    let id = &api.call("b2_start_large_file", start)?["fileId"];
    let size = api.session()["absoluteMinimumPartSize"].as_u64().unwrap_or_default();
    let parts = [vec![1; size.try_into()?], vec![2; 10]];
    let mut uploader = Uploader::new(api, "b2_get_upload_part_url", json!({"fileId": id}));
    for (number, part) in (1..).zip(&parts) {
        uploader.upload(("x-bz-part-number", &number.to_string()), part)?;
    }
    let digests = parts.map(|part| Sha1::of(&part).to_string());
    api.call("b2_finish_large_file", json!({"fileId": id, "partSha1Array": digests})).map(drop)
}

fn restore(api: &Api, bucket: &Value) -> Result<()> {
    let sought = api.has(StopsListingOnceFound).then_some(NAMES[0]);
    let entries = list(api, bucket, sought)?;
    let names = entries.iter().map(|entry| text(&entry["fileName"]).to_owned());
    let names = Vec::from_iter(names.filter(|name| sought.is_none_or(|it| it == name)));
    ensure!(!names.is_empty(), "there is nothing to restore");
    download(api, &names[0], true)?;
    let lines = each(api, &names, (), |(), name| match name.ends_with('/') {
        true => Ok(name.to_owned()),
        false => Ok(format!("{name} {}", download(api, name, false)?.len())),
    })?;
    println!("{}", lines.join("\n"));
    Ok(())
}

/// With workers, each name has a thread and a copy of the `tool`.
fn each<T: Clone + Send, R: Send>(
    api: &Api,
    names: &[String],
    mut tool: T,
    work: impl Fn(&mut T, &str) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    if !api.has(Workers) {
        return names.iter().map(|name| work(&mut tool, name)).collect();
    }
    thread::scope(|scope| {
        let start = |name| {
            let (mut tool, work): (_, &_) = (tool.clone(), &work);
            scope.spawn(move || work(&mut tool, name))
        };
        let workers = Vec::from_iter(names.iter().map(String::as_str).map(start));
        workers.into_iter().map(|worker| worker.join().expect("no worker panics")).collect()
    })
}
