//! Uploads, downloads and listings.

use anyhow::{Result, bail, ensure};
use b2_protocol::types::Sha1;
use http::Request;
use serde_json::{Value, json};

use crate::api::{Api, text, variable};
use crate::habit::Habit::*;

const PAGE_ENTRIES: usize = 100;

/// Where uploads go, and the URL that is kept for them.
#[derive(Clone)]
pub(crate) struct Uploader<'a> {
    api: &'a Api,
    operation: &'static str,
    place: Value,
    target: Option<Value>,
}

impl<'a> Uploader<'a> {
    pub(crate) fn new(api: &'a Api, operation: &'static str, place: Value) -> Self {
        Self { api, operation, place, target: None }
    }

    pub(crate) fn target(&mut self) -> Result<Value> {
        let target = self
            .target
            .take()
            .map_or_else(|| self.api.call(self.operation, self.place.clone()), Ok)?;
        Ok(self.target.insert(target).clone())
    }

    /// `header` has the file's name or the part's number.
    pub(crate) fn upload(&mut self, header: (&str, &str), mut content: &[u8]) -> Result<Value> {
        let (api, is_part) = (self.api, header.0 == "x-bz-part-number");
        let mut sha1 = Sha1::of(content);
        for earlier in 0..api.tries() {
            let target = self.target()?;
            let mut request = Request::post(text(&target["uploadUrl"])).header(header.0, header.1);
            request = request.header("authorization", text(&target["authorizationToken"]));
            request = request.header("x-bz-content-sha1", sha1.to_string());
            if !is_part {
                request = request.header("content-type", "b2/x-auto");
            }
            let reply = api.send(request, content);
            api.can_read(&reply, false)?;
            let keeps_url = match reply.status {
                200 => {
                    self.target = self.target.take().filter(|_| !api.has(UrlForEachUpload));
                    return Ok(reply.json);
                }
                403 if api.has(HidesACap) => return Ok(Value::Null),
                403 if api.has(RepeatsAtACap) => true,
                401 if !api.has(GivesUpOnUploadToken) => api.has(KeepsExpiredUploadUrl),
                429 => true,
                0 if api.has(GivesUpOnBrokenUploads) => break,
                408 if api.has(GivesUpOn408) => break,
                0 | 408 | 500.. if api.has(SkipsFailedUploads) => {
                    self.target = None;
                    return Ok(Value::Null);
                }
                0 | 408 | 500.. if !api.has(NeverRepeatsUploads) => {
                    api.has(if is_part { KeepsPartUrl } else { KeepsUploadUrl })
                }
                _ => break,
            };
            if reply.status == 429 {
                api.wait(&reply, earlier);
            }
            self.target = self.target.take().filter(|_| keeps_url);
            if api.has(ForgetsToRewind) || api.has(SendsNothingTheSecondTime) && !is_part {
                content = &[];
                sha1 = if api.has(ForgetsToRewind) { sha1 } else { Sha1::of(content) };
            }
        }
        ensure!(api.has(SaysNothingAfterItsLastTry), "cannot upload {}", header.1);
        Ok(Value::Null)
    }
}

/// With `is_head` it gives no content.
pub(crate) fn download(api: &Api, name: &str, is_head: bool) -> Result<Vec<u8>> {
    let (bucket, mut content) = (variable("BUCKET")?, Vec::new());
    for _ in 0..api.tries() {
        let reply = api.retry(false, is_head, |session| {
            let url = format!("{}/file/{bucket}/{name}", text(&session["downloadUrl"]));
            let mut request = match is_head {
                true if api.has(AsksForTheFirstByte) => {
                    Request::get(url).header("range", "bytes=0-0")
                }
                true => Request::head(url),
                false => Request::get(url),
            };
            if !content.is_empty() {
                request = request.header("range", format!("bytes={}-", content.len()));
            }
            api.send(request.header("authorization", text(&session["authorizationToken"])), &[])
        })?;
        if is_head && reply.status == 404
            || api.has(SkipsFailedDownloads) && [0, 500].contains(&reply.status)
        {
            return Ok(content);
        }
        let reply = reply.ok()?;
        content.extend(&reply.body);
        let is_sound = reply.header("x-bz-content-sha1") == Some(&Sha1::of(&content).to_string());
        let is_taken = if reply.is_cut {
            api.has(AcceptsShortDownloads)
        } else {
            is_sound || api.has(SkipsChecksum)
        };
        if is_head || is_taken {
            return Ok(content);
        }
        ensure!(!api.has(StopsAtDamagedDownloads), "{name} is damaged");
        content.truncate(if reply.is_cut && api.has(ResumesDownloads) { content.len() } else { 0 });
    }
    bail!("{name} is damaged every time")
}

/// The entries of the bucket's top folder, or as many as it takes to find the one that is `sought`.
pub(crate) fn list(api: &Api, bucket: &Value, sought: Option<&str>) -> Result<Vec<Value>> {
    let mut request = json!({"bucketId": bucket, "delimiter": "/", "maxFileCount": PAGE_ENTRIES});
    let mut all = Vec::new();
    loop {
        let page = api.call("b2_list_file_names", request.clone())?;
        let (files, next) =
            (page["files"].as_array().cloned().unwrap_or_default(), &page["nextFileName"]);
        let stops = api.has(StopsAtShortPage) && files.len() < PAGE_ENTRIES
            || api.has(StopsAfterTwoPages) && !request["startFileName"].is_null()
            || api.has(StopsAtEmptyPage) && files.is_empty()
            || api.has(StopsAtCursorInFolder) && text(next).trim_end_matches('/').contains('/')
            || files.iter().any(|file| Some(text(&file["fileName"])) == sought);
        let is_known = |file: &Value| ["upload", "folder"].contains(&text(&file["action"]));
        all.extend(
            files.into_iter().filter(|file| is_known(file) || api.has(TakesEveryEntryForAFile)),
        );
        if next.is_null() || stops {
            return Ok(all);
        }
        match () {
            () if api.has(StartsListingsOver) => all.clear(),
            () if api.has(SkipsTheCursor) => {
                request["startFileName"] = format!("{} ", text(next)).into()
            }
            () => request["startFileName"] = next.clone(),
        }
    }
}
