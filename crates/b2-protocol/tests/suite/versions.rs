//! One Rust type, and each version's own shape.

use b2_protocol::ApiVersion::{self, V1, V2, V3, V4};
use b2_protocol::operations::{authorize_account, create_key, list_file_names, start_large_file};
use b2_protocol::prelude::*;
use b2_protocol::types::{Action, Capability};
use serde_json::{Value, json};

use crate::support::{bytes, file, page, with};

fn encoded(response: &impl JsonResponse, version: ApiVersion) -> Value {
    serde_json::from_slice(&response.to_json(version).unwrap()).unwrap()
}

#[test]
fn a_log_in_has_four_shapes() {
    let account = json!({"accountId": "a", "authorizationToken": "t"});
    let urls = json!({"apiUrl": "http://a", "downloadUrl": "http://d", "s3ApiUrl": "http://s", "recommendedPartSize": 9, "absoluteMinimumPartSize": 5});
    let flat_scope = json!({"bucketId": "b", "bucketName": "bucket", "capabilities": ["listFiles", "teleport"], "namePrefix": null});
    let scope = json!({"buckets": [{"id": "b", "name": "bucket"}], "capabilities": ["listFiles", "teleport"], "namePrefix": null});
    let grouped = |storage| {
        with(
            account.clone(),
            json!({"applicationKeyExpirationTimestamp": null, "apiInfo": {"storageApi": storage}}),
        )
    };
    let v2 = with(with(account.clone(), urls.clone()), json!({"allowed": flat_scope}));
    let shapes = [
        (V1, with(v2.clone(), json!({"minimumPartSize": 9}))),
        (V2, v2),
        (V3, grouped(with(with(urls.clone(), flat_scope), json!({"infoType": "storageApi"})))),
        (V4, grouped(with(urls, json!({"allowed": scope})))),
    ];
    for (from, json) in &shapes {
        let response = authorize_account::Response::from_json(&bytes(json), *from).unwrap();
        shapes.iter().for_each(|(to, expected)| {
            assert_eq!(encoded(&response, *to), *expected, "{from} to {to}")
        });
    }
    let misplaced = authorize_account::Response::from_json(&bytes(&shapes[2].1), V4);
    assert_eq!(misplaced.unwrap_err().path(), "apiInfo.storageApi.allowed");
}

#[test]
fn a_log_in_from_before_there_were_keys_decodes() {
    let json = json!({"accountId": "a", "authorizationToken": "t", "apiUrl": "http://a", "downloadUrl": "http://d", "minimumPartSize": 7});
    let storage =
        authorize_account::Response::from_json(&bytes(&json), V1).unwrap().api_info.storage_api;
    assert_eq!((storage.recommended_part_size, storage.allowed.buckets), (7, None));
}

#[test]
fn an_old_version_never_widens_or_narrows_a_key() {
    let mut request =
        create_key::Request::new("a".into(), "k".parse().unwrap(), vec![Capability::ListFiles]);
    request.bucket_ids = Some(vec!["b".into()]);
    assert_eq!(
        serde_json::from_slice::<Value>(&request.to_json(V3).unwrap()).unwrap()["bucketId"],
        "b"
    );
    for ids in [vec![], vec!["b".into(), "c".into()]] {
        request.bucket_ids = Some(ids);
        assert_eq!(
            request.to_json(V3).unwrap_err().to_string(),
            "cannot write the message: on v3, `bucketIds` can have only one entry"
        );
    }
}

#[test]
fn v1_listings_have_size() {
    let old = json!({"action": "upload", "fileId": "1", "fileName": "a", "size": 24, "uploadTimestamp": 1});
    assert_eq!(
        list_file_names::Response::from_json(&bytes(&page(&[old])), V1).unwrap().files[0]
            .content_length,
        24
    );

    let response = list_file_names::Response::from_json(&bytes(&page(&[file("a")])), V4).unwrap();
    let (v1, v2) = (&encoded(&response, V1)["files"][0], &encoded(&response, V2)["files"][0]);
    assert_eq!((&v1["size"], v1.get("bucketId")), (&json!(5), None));
    assert_eq!(*v2, file("a"));
}

#[test]
fn v1_leaves_the_action_of_a_started_file_unsaid() {
    let json = json!({"accountId": "a", "bucketId": "b", "contentType": "a/b", "fileId": "1", "fileInfo": {}, "fileName": "a", "uploadTimestamp": 1});
    let response = start_large_file::Response::from_json(&bytes(&json), V1).unwrap();
    assert_eq!(response.file.action, Action::Start);
    assert_eq!(encoded(&response, V1), with(json, json!({"contentMd5": null})));
}

#[test]
fn unknown_values_survive_a_round_trip() {
    let odd = with(
        file("a"),
        json!({"action": "archive", "contentSha1": "sha256:00", "contentMd5": "00-2", "replicationStatus": "LOST"}),
    );
    let response =
        list_file_names::Response::from_json(&bytes(&page(std::slice::from_ref(&odd))), V4)
            .unwrap();
    assert_eq!(encoded(&response, V4)["files"][0], odd);
}
