//! Sound entries to start from, and a short way to say what was found.

use b2_conformance::TrafficCheck;
use serde_json::{Value as Json, json};

pub(crate) const SHA1: &str = "aaf4c61ddcc5e8a2dabede0f3b482cd9aea9434d";
pub(crate) const NOTHING: [&str; 0] = [];

#[derive(Clone)]
pub(crate) struct Entry(pub(crate) Json);

impl Entry {
    pub(crate) fn new(method: &str, url: &str) -> Self {
        Self(json!({
            "startedDateTime": "2026-03-01T10:00:00.000Z",
            "request": {"method": method, "url": url, "headers": [{"name": "Accept", "value": "*/*"}]},
            "response": {"status": 200, "headers": [{"name": "Content-Type", "value": "application/json"}]},
        }))
    }

    pub(crate) fn call(path: &str, request: Json, response: Json) -> Self {
        Self::new("POST", &format!("https://api.example/b2api/{path}"))
            .with("/request/postData", json!({"text": request.to_string()}))
            .answer(200, response)
    }

    pub(crate) fn answer(self, status: u16, body: Json) -> Self {
        self.with("/response/status", status)
            .with("/response/content", json!({"text": body.to_string()}))
    }

    pub(crate) fn refused(self, status: u16, code: &str) -> Self {
        self.answer(status, json!({"status": status, "code": code, "message": ""}))
    }

    pub(crate) fn with(mut self, pointer: &str, value: impl Into<Json>) -> Self {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        self.0.pointer_mut(parent).unwrap()[key] = value.into();
        self
    }

    pub(crate) fn header(self, side: &str, name: &str, value: &str) -> Self {
        let mut entry = self.without_header(side, name);
        entry.0[side]["headers"]
            .as_array_mut()
            .unwrap()
            .push(json!({"name": name, "value": value}));
        entry
    }

    pub(crate) fn without_header(mut self, side: &str, name: &str) -> Self {
        self.0[side]["headers"].as_array_mut().unwrap().retain(|header| header["name"] != name);
        self
    }

    pub(crate) fn body(&self) -> String {
        self.0["response"]["content"]["text"].as_str().unwrap().to_owned()
    }

    pub(crate) fn check(self) -> TrafficCheck {
        check(&[self])
    }

    /// Each finding as `LEVEL SIDE RULE`.
    pub(crate) fn found(self) -> Vec<String> {
        found(&self.check())
    }
}

pub(crate) fn har(entries: &[Entry]) -> String {
    let entries = Json::from_iter(entries.iter().map(|entry| entry.0.clone()));
    format!("{:#}", json!({"log": {"version": "1.2", "entries": entries}}))
}

pub(crate) fn check(entries: &[Entry]) -> TrafficCheck {
    let mut check = TrafficCheck::default();
    check.add_text("test.har", &har(entries)).unwrap();
    check
}

pub(crate) fn found(check: &TrafficCheck) -> Vec<String> {
    check.findings().iter().map(|it| format!("{} {} {}", it.level, it.side, it.rule)).collect()
}

pub(crate) fn file(name: &str) -> Json {
    json!({
        "accountId": "account", "action": "upload", "bucketId": "bucket", "contentLength": 5,
        "contentSha1": SHA1, "contentType": "text/plain", "fileId": "file", "fileInfo": {},
        "fileName": name, "uploadTimestamp": 1_700_000_000_000_u64,
        "fileRetention": {"isClientAuthorizedToRead": false, "value": null},
        "legalHold": {"isClientAuthorizedToRead": false, "value": null},
        "serverSideEncryption": {"algorithm": null, "mode": null},
    })
}

pub(crate) fn without(mut object: Json, field: &str) -> Json {
    object.as_object_mut().unwrap().remove(field).unwrap();
    object
}

pub(crate) fn page(request: Json, files: &[Json]) -> Entry {
    Entry::call("v2/b2_list_file_names", request, json!({"files": files, "nextFileName": null}))
}

pub(crate) fn listing(files: &[Json]) -> Entry {
    page(json!({"bucketId": "bucket"}), files)
}

/// A listing that breaks one rule, to show that an entry was judged.
pub(crate) fn unsorted() -> Entry {
    listing(&[file("é"), file("a")])
}
pub(crate) const UNSORTED: [&str; 1] = ["must response list-file-names.order"];

pub(crate) fn upload(url: &str) -> Entry {
    Entry::new("POST", url)
        .header("request", "X-Bz-File-Name", "a%20b")
        .header("request", "X-Bz-Content-Sha1", SHA1)
        .header("request", "Content-Type", "text/plain")
        .header("request", "Content-Length", "5")
        .answer(200, file("a b"))
}

pub(crate) fn download(url: &str) -> Entry {
    let headers = [
        ("X-Bz-File-Id", "file"),
        ("X-Bz-File-Name", "a%20b"),
        ("X-Bz-Content-Sha1", SHA1),
        ("X-Bz-Upload-Timestamp", "1700000000000"),
        ("Content-Type", "text/plain"),
        ("Content-Length", "5"),
        ("Accept-Ranges", "bytes"),
    ];
    headers
        .into_iter()
        .fold(Entry::new("GET", url), |entry, (name, value)| entry.header("response", name, value))
}

pub(crate) const UPLOAD_URL: &str = "https://pod.example/b2api/v2/b2_upload_file/bucket/1";

impl Entry {
    pub(crate) fn by(self, token: &str) -> Self {
        self.header("request", "Authorization", token)
    }

    /// It begins so many milliseconds into the recording, and takes 20.
    pub(crate) fn at(self, millis: u32) -> Self {
        let time = format!(
            "2026-03-01T11:{:02}:{:06.3}+01:00",
            millis / 60_000,
            f64::from(millis % 60_000) / 1000.0
        );
        self.with("/startedDateTime", time).with("/time", 20.4)
    }
}

/// `allowed` has what differs from a key for everything.
pub(crate) fn log_in(token: &str, allowed: Json) -> Entry {
    let capabilities = ["listBuckets", "listFiles", "readFiles", "writeFiles", "deleteFiles"];
    let mut scope = json!({"capabilities": capabilities, "bucketId": null, "bucketName": null, "namePrefix": null});
    scope.as_object_mut().unwrap().extend(allowed.as_object().unwrap().clone());
    let session = json!({
        "accountId": "account", "authorizationToken": token, "allowed": scope,
        "apiUrl": "https://api.example", "downloadUrl": "https://files.example", "s3ApiUrl": "https://s3.example",
        "absoluteMinimumPartSize": 1000, "recommendedPartSize": 100_000_000,
    });
    Entry::new("GET", "https://first.example/b2api/v2/b2_authorize_account")
        .by("Basic YTpi")
        .answer(200, session)
}

pub(crate) fn upload_url(url: &str, token: &str) -> Entry {
    let issued = json!({"bucketId": "bucket", "uploadUrl": url, "authorizationToken": token});
    Entry::call("v2/b2_get_upload_url", json!({"bucketId": "bucket"}), issued)
}

/// The ids of the rules that are broken, each of which has to be a warning about a request.
pub(crate) fn warned(entries: &[Entry]) -> Vec<String> {
    let rule =
        |it: String| it.strip_prefix("should request ").unwrap_or(&format!("?{it}")).to_owned();
    found(&check(entries)).into_iter().map(rule).collect()
}
