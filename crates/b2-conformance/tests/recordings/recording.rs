//! Reads the recordings, with none of the code that is under test.

use std::path::{Path, PathBuf};
use std::{env, fs};

use b2_protocol::Route;
use serde_json::Value as Json;

#[derive(Clone)]
pub(crate) struct Recording {
    /// The file and the index.
    pub(crate) name: String,
    pub(crate) entry: Json,
}

pub(crate) fn folder() -> PathBuf {
    let folder = env::var_os("B2_RECORDINGS").expect("B2_RECORDINGS names the recordings' folder");
    // Cargo runs a test in its package, but people type paths from the workspace's root.
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder)
}

pub(crate) fn read_json(path: &Path) -> Json {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

pub(crate) fn files() -> Vec<PathBuf> {
    let paths = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = paths.filter(|path| path.extension() == Some("har".as_ref())).collect();
    assert!(!files.is_empty(), "B2_RECORDINGS has no HAR file");
    files.sort();
    files
}

pub(crate) fn all() -> Vec<Recording> {
    let mut all = Vec::new();
    for path in files() {
        for (index, entry) in
            read_json(&path)["log"]["entries"].as_array().unwrap().iter().enumerate()
        {
            let name = format!("{} {index}", path.file_name().unwrap().display());
            all.push(Recording { name, entry: entry.clone() });
        }
    }
    all
}

impl Recording {
    pub(crate) fn is_body_only(&self) -> bool {
        self.entry["_bodyOnly"] == true
    }

    pub(crate) fn route(&self) -> Route {
        Route::of_path(self.request().uri().path()).unwrap()
    }

    pub(crate) fn request(&self) -> http::Request<String> {
        let request = &self.entry["request"];
        let mut built = http::Request::new(text(&request["postData"]["text"]));
        *built.method_mut() = text(&request["method"]).parse().unwrap();
        *built.uri_mut() = text(&request["url"]).parse().unwrap();
        *built.headers_mut() = headers(request);
        built
    }

    pub(crate) fn response(&self) -> http::Response<String> {
        let response = &self.entry["response"];
        let mut built = http::Response::new(text(&response["content"]["text"]));
        *built.status_mut() = response["status"].to_string().parse().unwrap();
        *built.headers_mut() = headers(response);
        built
    }
}

fn text(value: &Json) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

fn headers(message: &Json) -> http::HeaderMap {
    let pairs = message["headers"].as_array().unwrap().iter();
    pairs
        .map(|it| (text(&it["name"]).parse().unwrap(), text(&it["value"]).parse().unwrap()))
        .collect()
}

/// The pointer of every value within `json`.
pub(crate) fn pointers(json: &Json) -> Vec<String> {
    let children: Vec<(String, &Json)> = match json {
        Json::Object(members) => members
            .iter()
            .map(|(key, value)| (key.replace('~', "~0").replace('/', "~1"), value))
            .collect(),
        Json::Array(items) => {
            items.iter().enumerate().map(|(index, item)| (index.to_string(), item)).collect()
        }
        _ => Vec::new(),
    };
    let within = |(key, value): (String, &Json)| {
        [String::new()].into_iter().chain(pointers(value)).map(move |rest| format!("/{key}{rest}"))
    };
    children.into_iter().flat_map(within).collect()
}
