//! A secret that one entry shows is hidden where another entry has it by mistake.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::json;

use crate::support::*;

const SECRET: &str = "Zq7/Xv+Kw9Jr_4Tn8Hb2Md6Pf0Lc3Gs5";

#[test]
fn wherever_it_first_stands() {
    let call = |name: &str, sent, answered| Entry::call(&format!("v4/{name}"), sent, answered);
    let rules = |target| json!({"eventNotificationRules": [{"targetConfiguration": target}]});
    let signed = rules(json!({"hmacSha256SigningSecret": SECRET}));
    let with_header = rules(json!({"customHeaders": [{"name": "X-Api-Key", "value": SECRET}]}));
    let key = json!({"sourceServerSideEncryption": {"customerKey": SECRET}});
    let basic = format!("Basic {}", BASE64_STANDARD.encode(format!("id:{SECRET}")));
    let token = |value: &str| json!({"name": "Authorization", "value": value});

    let showing = [
        call("b2_get_bucket_notification_rules", json!({}), signed.clone()),
        call("b2_set_bucket_notification_rules", signed, json!({})),
        call("b2_set_bucket_notification_rules", with_header, json!({})),
        call("b2_copy_file", key, json!({})),
        listing(&[]).header("request", "Authorization", &basic),
        listing(&[]).header("request", "Authorization", &format!("{SECRET}\nanother one")),
        listing(&[]).with("/request/headers", json!([token("another"), token(SECRET)])),
        download("https://f.example/file/photos/a%20b")
            .with("/request/queryString", json!([token(SECRET)])),
    ];
    let mistaken = call("b2_hide_file", json!({"bucketId": "b", "fileName": "a"}), file(SECRET));
    for (index, entry) in showing.into_iter().enumerate() {
        let report = check(&[entry, mistaken.clone()]).json();
        assert!(report.contains(r#"is \"[redacted]\", but the request has"#), "{index}: {report}");
        assert!(!report.contains(SECRET), "{index}: {report}");
    }
}
