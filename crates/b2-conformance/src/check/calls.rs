//! Finds the calls to B2 among a file's entries, on whatever host.

use std::cell::Cell;

use b2_protocol::{ApiVersion, Date, Operation, Route};
use serde_json::Value as Json;

use super::har::Entry;
use super::memory::Memory;

pub(super) const MOST_TREE_BYTES: usize = 1 << 20;
const API_PATH: &str = "/b2api/";
const DOWNLOAD_PATH: &str = "/file/";
const BACKBLAZE: &str = ".backblazeb2.com";

/// What an entry is a call of.
#[derive(Clone)]
pub(super) struct Call {
    /// `None` for a name that B2 does not have.
    pub(super) operation: Option<Operation>,
    /// `None` if the URL has none.
    pub(super) version: Option<ApiVersion>,
    /// The path and the query as B2 would get them. `None` if a CDN has hidden them.
    pub(super) target: Option<String>,
}

impl Call {
    /// The earliest day on which it can have been made.
    pub(super) fn first_day(&self) -> Date {
        self.version.unwrap_or(ApiVersion::V1).released()
    }
}

/// What the entries say about each other's URLs.
#[derive(Default)]
pub(super) struct KnownUrls {
    /// The origins, each with its path prefix, that are known to be B2.
    bases: Memory<()>,
    /// Those whose path does not say what they are.
    uploads: Memory<(Operation, ApiVersion)>,
    was_asked: Cell<bool>,
    /// Whether an entry was looked up before all was known.
    pub(super) is_stale: bool,
}

impl KnownUrls {
    pub(super) fn learn(&mut self, entry: &Entry<'_>) {
        let url = Url::new(&entry.request.url);
        if let Some((prefix, route)) = url.api_call() {
            self.learn_base(&format!("{}{prefix}", url.origin));
            self.learn_issued_url(entry, route);
        }
    }

    fn learn_base(&mut self, base: &str) {
        self.is_stale |= self.bases.insert(base, ()).is_none() && self.was_asked.get();
    }

    fn learn_issued_url(&mut self, entry: &Entry<'_>, route: Route) -> Option<()> {
        let upload = match route.operation {
            Operation::GetUploadUrl => Some(Operation::UploadFile),
            Operation::GetUploadPartUrl => Some(Operation::UploadPart),
            Operation::AuthorizeAccount => None,
            _ => return None,
        };
        let body = response_json(entry)?;
        if let Some(upload) = upload {
            let url = body["uploadUrl"].as_str().filter(|it| Url::new(it).api_call().is_none())?;
            self.is_stale |=
                self.uploads.insert(url, (upload, route.version)).is_none() && self.was_asked.get();
        } else {
            let given = body.pointer("/apiInfo/storageApi").unwrap_or(&body);
            self.learn_base(given["downloadUrl"].as_str()?);
        }
        Some(())
    }

    pub(super) fn call(&self, entry: &Entry<'_>) -> Option<Call> {
        let method = entry.request.method.text().unwrap_or_default().to_ascii_uppercase();
        if is_preflight(entry) {
            return None;
        }
        let url = Url::new(&entry.request.url);
        let call = |operation, version, prefix: &str| {
            let target = Some(url.target[prefix.len()..].to_owned());
            Some(Call { operation, version, target })
        };
        if let Some((prefix, route)) = url.api_call() {
            return call(Some(route.operation), Some(route.version), prefix);
        }
        self.was_asked.set(true);
        if let Some(&(operation, version)) = self.uploads.get(&*entry.request.url) {
            return call(Some(operation), Some(version), "");
        }
        if let Some(prefix) = url.download_prefix().filter(|it| self.is_b2(entry, &url, it)) {
            return call(Some(Operation::DownloadFileByName), None, prefix);
        }
        // Unless it was not found, it is a call that is out of scope, or newer than the spec.
        if url.path().starts_with(API_PATH) {
            return call(None, None, "").filter(|_| entry.response.status.number() == Some(404));
        }
        let sent = |header| entry.request.headers.get(header).is_some();
        match method.as_str() {
            "POST" if sent("X-Bz-Part-Number") => call(Some(Operation::UploadPart), None, ""),
            "POST" if sent("X-Bz-File-Name") => call(Some(Operation::UploadFile), None, ""),
            "GET" | "HEAD" if entry.response.headers.get("X-Bz-File-Id").is_some() => {
                let operation = Some(Operation::DownloadFileByName);
                Some(Call { operation, version: None, target: None })
            }
            _ => None,
        }
    }

    /// Many sites have paths that start with `/file/`.
    fn is_b2(&self, entry: &Entry<'_>, url: &Url<'_>, prefix: &str) -> bool {
        let host = url.origin.trim_end_matches(":443");
        let is_error_of_b2 = |body: Json| {
            body["status"].is_u64() && body["code"].is_string() && body["message"].is_string()
        };
        entry.response.headers.has_name_starting("X-Bz-")
            || self.bases.get(format!("{}{prefix}", url.origin)).is_some()
            || (prefix.is_empty()
                && (host.ends_with(BACKBLAZE) && !host.contains("s3.")
                    || entry.response.status.number() >= Some(400)
                        && response_json(entry).is_some_and(is_error_of_b2)))
    }
}

fn is_preflight(entry: &Entry<'_>) -> bool {
    !entry.body_only
        && entry.request.method.text().is_some_and(|it| it.eq_ignore_ascii_case("OPTIONS"))
}

/// The call that a browser has asked about, if B2 lets no page make it and the browser was not let through.
pub(super) fn hopeless_preflight(entry: &Entry<'_>) -> Option<Call> {
    let (_, route) = Url::new(&entry.request.url).api_call().filter(|_| is_preflight(entry))?;
    let Route { operation, version, .. } = route;
    let is_denied =
        entry.response.status.number().is_none_or(|it| it == 0 || (400..500).contains(&it));
    (is_denied && !operation.is_upload() && !operation.is_download()).then_some(Call {
        operation: Some(operation),
        version: Some(version),
        target: None,
    })
}

pub(super) fn response_json(entry: &Entry<'_>) -> Option<Json> {
    small_json(&entry.response.content.bytes().ok()??)
}

/// A tree takes many times the memory of its text, and only pages are larger than this.
pub(super) fn small_json(bytes: &[u8]) -> Option<Json> {
    serde_json::from_slice(Some(bytes).filter(|it| it.len() <= MOST_TREE_BYTES)?).ok()
}

/// Split by hand: recorders write URLs that no parser takes, with spaces or placeholders in them.
pub(super) struct Url<'a> {
    pub(super) origin: &'a str,
    target: &'a str,
}

impl<'a> Url<'a> {
    pub(super) fn new(url: &'a str) -> Self {
        let url = url.split('#').next().unwrap_or_default();
        let host =
            url.find("://").filter(|_| !url.starts_with('/')).map_or(0, |at| at + "://".len());
        let end = url[host..].find(['/', '?']).map_or(url.len(), |length| host + length);
        let (origin, target) = url.split_at(end);
        Self { origin, target }
    }

    pub(super) fn path(&self) -> &'a str {
        self.target.split('?').next().unwrap_or_default()
    }

    /// The route, and the path under which the server is mounted.
    fn api_call(&self) -> Option<(&'a str, Route)> {
        let (prefix, rest) = self.path().split_at(self.path().find(API_PATH)?);
        // What looks like a call can be the name of a file.
        (!prefix.starts_with(DOWNLOAD_PATH)).then_some((prefix, Route::of_path(rest)?))
    }

    fn download_prefix(&self) -> Option<&'a str> {
        let (prefix, rest) = self.path().split_at(self.path().find(DOWNLOAD_PATH)?);
        Route::of_path(rest).map(|_| prefix)
    }
}
