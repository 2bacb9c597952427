//! Files as servers build them, and as clients view them.

use b2_protocol::Profile;
use b2_protocol::operations::*;
use b2_protocol::prelude::*;
use b2_protocol::server::Owner;
use b2_protocol::types::*;
use b2_protocol::validate::{self, Context};
use serde_json::json;

use crate::support::{NOTHING, SHA1, file, folder, found, with};

const TIME: Timestamp = Timestamp::from_millis(1_700_000_000_000);

#[track_caller]
fn conforms<R: JsonResponse>(response: R) {
    for &version in R::OPERATION.versions() {
        let context = Context::new(R::OPERATION, version);
        let violations = validate::response(&context, &response.to_http(version).unwrap());
        assert_eq!(found(violations), NOTHING, "{version}");
    }
}

#[test]
fn what_the_constructors_make_conforms_for_any_key() {
    let owner = Owner::new("account".into(), "bucket".into());
    let name = |text: &str| FileName::new(text).unwrap();
    for key in [Allowed::everything(), Allowed::new(Vec::new())] {
        let stored = |sha1| {
            key.show_file(File::stored(
                &owner,
                "1".into(),
                name("a"),
                TIME,
                ContentType::auto(),
                5,
                sha1,
            ))
        };
        let started =
            key.show_file(File::started(&owner, "2".into(), name("b"), TIME, ContentType::auto()));
        let marker = key.show_file(File::hide_marker(&owner, "3".into(), name("c"), TIME));
        let all = vec![
            stored(SHA1.into()),
            started.clone(),
            marker.clone(),
            File::folder(&owner, name("d/")),
        ];
        conforms(list_file_versions::Response::new(all));
        conforms(upload_file::Response::new(stored(SHA1.into())));
        conforms(get_file_info::Response::new(stored(SHA1.into())));
        conforms(finish_large_file::Response::new(stored(ContentSha1::None)));
        conforms(start_large_file::Response::new(started));
        conforms(hide_file::Response::new(marker));
        conforms(upload_part::Response::new(Part::stored(
            "2".into(),
            1,
            TIME,
            5,
            Sha1::of("hello"),
        )));
        for &profile in Profile::ALL {
            let bucket = Bucket::created(
                "account".into(),
                "bucket".into(),
                "photos".parse().unwrap(),
                BucketType::AllPrivate,
                profile,
            );
            let encryption = bucket.default_server_side_encryption.clone().unwrap().value.unwrap();
            assert_eq!(encryption.mode.is_some(), profile == Profile::Current);
            conforms(create_bucket::Response::new(key.show_bucket(bucket)));
        }
        let api = ApiInfo::new(StorageApi::at("http://127.0.0.1:8180/", key));
        conforms(authorize_account::Response::new("account".into(), "token".into(), api));
    }
}

#[test]
fn a_view_follows_the_action() {
    let described = |json| {
        let file: File = serde_json::from_value(json).unwrap();
        match file.view() {
            Ok(FileView::Stored(it)) => format!(
                "{} {} {} {:?}",
                it.id,
                it.length,
                it.sha1,
                it.digest().map(|it| it == Sha1::of("hello"))
            ),
            Ok(FileView::Unfinished(it)) => format!("{} started at {}", it.id, it.started),
            Ok(FileView::HideMarker(it)) => format!("{} hides {}", it.id, it.name),
            Ok(FileView::Folder(name)) => format!("folder {name}"),
            Ok(_) => "other".to_owned(),
            Err(error) => format!("no {}", error.path()),
        }
    };
    let changed = |changes| described(with(file("a"), changes));
    assert_eq!(changed(json!({"action": "copy"})), format!("f1 5 {SHA1} Some(true)"));
    assert_eq!(changed(json!({"contentSha1": null})), "f1 5 none None");
    assert_eq!(
        changed(json!({"contentSha1": "none", "fileInfo": {"large_file_sha1": SHA1}})),
        "f1 5 none Some(true)"
    );
    assert_eq!(changed(json!({"action": "start"})), "f1 started at 1700000000000");
    assert_eq!(changed(json!({"action": "hide"})), "f1 hides a");
    assert_eq!(described(folder("a/")), "folder a/");
    assert_eq!(changed(json!({"action": "archive", "fileId": null})), "other");
    assert_eq!(changed(json!({"fileId": null})), "no fileId");
}
