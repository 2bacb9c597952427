//! What the journal holds, and what it never does. The kit's tests have `check` read one.

use b2_emulator::Emulator;
use http::Request;
use serde_json::{Value, json};

use crate::client::{Client, log_in_request, text, try_send, upload_request};

fn entries(client: &Client) -> Vec<Value> {
    client.steer("GET", "journal", "").ok()["log"]["entries"].as_array().unwrap().clone()
}

#[test]
fn it_has_each_call_with_its_fault_and_tells_tokens_apart() {
    let mut client = Client::new();
    client.queue(json!({"kind": "lose-response"}));
    try_send(&client.emulator, client.post("b2_hide_file"), br#"{"fileName": "a"}"#).unwrap_err();
    client.log_in();
    client.download("a");

    let entries = entries(&client);
    let line = |entry: &Value| {
        let headers = entry["request"]["headers"].as_array().unwrap();
        let token =
            text(&headers.iter().find(|it| it["name"] == "authorization").unwrap()["value"]);
        let token = token.split(' ').next().unwrap();
        format!(
            "{} {token} {} {}",
            text(&entry["_operation"]),
            entry["response"]["status"],
            entry["_fault"]
        )
    };
    let expected = [
        "b2_authorize_account Basic 200 null",
        "b2_create_bucket redacted-1 200 null",
        "b2_hide_file redacted-1 0 \"lose-response\"",
        "b2_authorize_account Basic 200 null",
        "b2_download_file_by_name redacted-2 404 null",
    ];
    assert_eq!(Vec::from_iter(entries.iter().map(line)), expected);
    assert_eq!(entries[2]["request"]["postData"]["text"], r#"{"fileName":"a"}"#);
    assert_eq!(entries[4]["request"]["url"], "http://localhost/file/bucket/a");
}

#[test]
fn no_secret_and_no_content_is_in_it_wherever_the_client_has_put_them() {
    const MASTER: &str = "the master/key+1";
    const CUSTOMER: &str = "c2VjcmV0LWN1c3RvbWVyLWtleS1vZi0zMi1ieXRlcyE=";
    let client = Client::of(&Emulator::builder().key("id", MASTER).build());
    let key = json!({"accountId": client.account, "keyName": "k", "capabilities": ["listFiles"]});
    let key = text(&client.call("b2_create_key", key).ok()["applicationKey"]).to_owned();
    let target = client.upload_url();
    let share = json!({"fileNamePrefix": "", "validDurationInSeconds": 60});
    let share = client.call_bucket("b2_get_download_authorization", share).ok();
    let (share, upload) = (text(&share["authorizationToken"]), text(&target["authorizationToken"]));

    client
        .send(
            upload_request(&target, "a.json", br#"{"content": "hush1"}"#),
            br#"{"content": "hush1"}"#,
        )
        .ok();
    assert_eq!(
        client
            .send(
                Request::get(format!(
                    "/file/bucket/a.json?Authorization={}",
                    share.replace('=', "%3D")
                )),
                b""
            )
            .status,
        200
    );
    client.send(Request::get("/file/bucket/a.json?authorization=hush2&applicationKey=hush3"), b"");
    client.send(
        Request::get("http://user:hush4@b2.test/file/bucket/a")
            .header("proxy-authorization", "hush5")
            .header("cookie", "hush6"),
        b"",
    );
    client.send(
        client.get("a.json").header("x-bz-server-side-encryption-customer-key", CUSTOMER),
        b"",
    );
    client.send(
        Request::get(format!("/nowhere/{upload}"))
            .header("x-token", &client.token)
            .header("x-key", MASTER),
        b"",
    );
    client.send(Request::put("/file/bucket/b").header("authorization", "Bearer hush7"), b"hush8");
    client.send(
        client.post("b2_start_large_file"),
        format!(r#"{{"customerKey": "{CUSTOMER}""#).as_bytes(),
    );
    client.call_bucket(
        "b2_start_large_file",
        json!({"serverSideEncryption": {"customerKey": CUSTOMER, "customer_key": "hush9"}}),
    );
    client.call("b2_get_file_info", json!({"fileId": key}));
    client.call(
        "b2_hide_file",
        json!({"bucketId": MASTER, "fileName": "a", client.token.clone(): 1}),
    );
    let webhook = json!({
        "targetType": "webhook", "url": "https://example.com/?token=hushA", "hmacSha256SigningSecret": "hushB".repeat(6) + "00",
        "customHeaders": [{"name": "Authorization", "value": "hushC"}],
    });
    let rule = json!({"name": "rule-1", "eventTypes": ["b2:ObjectCreated:*"], "isEnabled": true, "objectNamePrefix": "", "targetConfiguration": webhook});
    client
        .call_bucket("b2_set_bucket_notification_rules", json!({"eventNotificationRules": [rule]}))
        .ok();

    let journal = client.emulator.journal();
    let basic = log_in_request("id", MASTER).headers_ref().unwrap()["authorization"].clone();
    let signatures = [&*client.token, share, upload].map(|token| &token[50..75]);
    for secret in ["hush", MASTER, CUSTOMER, &key, &basic.to_str().unwrap()[6..]]
        .into_iter()
        .chain(signatures)
    {
        assert!(!journal.contains(secret), "{secret} is in {journal}");
    }
    assert_eq!(entries(&client).len(), 17);
}

#[test]
fn it_keeps_the_latest_calls_within_its_bounds() {
    for (count, expected) in [(2, &["/b", "/c"][..]), (0, &[])] {
        let client = Client::of(&Emulator::builder().journal_calls(count).build());
        ["a", "b", "c"].iter().for_each(|name| drop(client.download(name)));
        let entries = entries(&client);
        let ends = entries.iter().map(|it| {
            text(&it["request"]["url"]).trim_start_matches("http://localhost/file/bucket")
        });
        assert_eq!(Vec::from_iter(ends), expected);
    }
    let client = Client::new();
    (0..40).for_each(|_| drop(client.send(client.post("b2_hide_file"), &[b'x'; 1_000_000])));
    assert_eq!(entries(&client).len(), 31);
}
