//! The buckets and files that an emulator starts with.

use std::fs;
use std::path::Path;

use b2_emulator::{Builder, Emulator};
use http::Request;
use serde_json::json;

use crate::client::{Client, sha1, text};

fn load(builder: Builder, folder: &Path) -> Result<Emulator, String> {
    builder
        .folder("loaded".parse().unwrap(), folder)
        .map(Builder::build)
        .map_err(|it| it.to_string())
}

#[test]
fn a_folder_becomes_files_like_any_other() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("é t/empty")).unwrap();
    fs::write(folder.path().join("é t/a+b.txt"), "hello").unwrap();
    fs::write(folder.path().join(".hidden"), "").unwrap();
    let builder =
        Emulator::builder().bucket("LOADED".parse().unwrap()).bucket("second".parse().unwrap());
    let client = Client::of(&load(builder, folder.path()).unwrap());

    let buckets =
        client.call("b2_list_buckets", json!({"accountId": client.account})).ok()["buckets"].take();
    assert_eq!(
        [0, 1, 2].map(|index| text(&buckets[index]["bucketName"])),
        ["LOADED", "bucket", "second"]
    );
    let files = client
        .call("b2_list_file_versions", json!({"bucketId": buckets[0]["bucketId"]}))
        .ok()["files"]
        .take();
    assert_eq!(
        [&files[0]["fileName"], &files[1]["fileName"], &files[2]],
        [&json!(".hidden"), &json!("é t/a+b.txt"), &json!(null)]
    );
    assert_eq!(
        [&files[1]["contentType"], &files[1]["contentSha1"]],
        ["text/plain", &sha1(b"hello")]
    );
    assert!(files[1]["fileInfo"]["src_last_modified_millis"].is_string());
    let request =
        Request::get("/file/loaded/%C3%A9+t/a%2Bb.txt").header("authorization", &client.token);
    assert_eq!(
        (client.send(request, b"").body, client.emulator.stored_bytes()),
        ("hello".into(), 5)
    );
    client.delete(&files[1]).ok();
    assert_eq!(client.emulator.stored_bytes(), 0);
}

#[test]
#[cfg(unix)]
fn what_cannot_be_loaded_is_named() {
    use std::os::unix::{fs::symlink, net::UnixListener};
    let failure = |name: &str, make: &dyn Fn(&Path)| {
        let folder = tempfile::tempdir().unwrap();
        make(&folder.path().join(name));
        load(Emulator::builder().storage_cap(4), folder.path()).unwrap_err()
    };
    for (error, cause) in [
        (failure("a\nb", &|path| fs::write(path, "").unwrap()), r#"a\nb": invalid FileName"#),
        (failure("big", &|path| fs::write(path, "12345").unwrap()), r#"big": with this file"#),
        (
            failure("loop", &|path| symlink(".", path).unwrap()),
            r#"loop": the link leads in a circle"#,
        ),
        (
            failure("broken", &|path| symlink("nothing", path).unwrap()),
            r#"broken": the link leads nowhere"#,
        ),
        (failure("socket", &|path| drop(UnixListener::bind(path))), r#"socket": it is neither"#),
        (
            load(Emulator::builder(), "Cargo.toml".as_ref()).unwrap_err(),
            r#""Cargo.toml": Not a directory"#,
        ),
    ] {
        assert!(error.contains(cause), "{error}");
    }
}
