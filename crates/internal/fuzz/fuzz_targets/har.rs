//! Gives `check` a HAR file, in which `$SECRET` stands for a key or a token.

#![no_main]

use b2_conformance::TrafficCheck;
use b2_fuzz::output::{SECRET, assert_lines, assert_one_line, has_secret};
use b2_fuzz::samples::{self, Message, Sample};
use b2_protocol::{Level, percent};
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};

const CUSTOMER_KEY: &str = "X-Bz-Server-Side-Encryption-Customer-Key";
const WORDS: &[&str] =
    &["_bodyOnly", "params", "queryString", "bodySize", "size", "encoding", "base64", "HEAD"];

b2_fuzz::mutate!(json);
libfuzzer_sys::fuzz_target!(
    init: b2_fuzz::corpus::prepare("har", samples::all().iter().enumerate().map(seed), WORDS),
    |text: &str| {
        let check = judged(text);
        if let Ok(har) = serde_json::from_str::<Value>(text)
            && let Some(entries) = har["log"]["entries"].as_array()
            && let Ok(check) = check
            && !has_secret(text)
        {
            assert_eq!(check.checked() + check.ignored(), entries.len());
            ignores_the_form(entries);
            hides_the_secret(entries, text.len());
        }
    }
);

/// The verdict, whose reports agree with it, or the error.
fn judged(har: &str) -> Result<TrafficCheck, String> {
    let mut check = TrafficCheck::default();
    if let Err(error) = check.add_text("a.har", har) {
        assert_one_line(&error.to_string());
        assert_eq!((check.checked(), check.ignored(), check.findings().len()), (0, 0, 0));
        return Err(error.to_string());
    }
    let report: Value = serde_json::from_str(&check.json()).unwrap();
    assert_eq!(report["findings"].as_array().unwrap().len(), check.findings().len());
    assert_eq!(report["conforms"], check.findings().iter().all(|it| it.level != Level::Must));
    assert!(check.incomplete() <= check.checked());
    check.findings().iter().for_each(|finding| assert_one_line(&finding.message));
    assert_lines(&check.to_string());
    Ok(check)
}

/// Neither base64 nor another site's traffic changes a finding.
fn ignores_the_form(entries: &[Value]) {
    let mut recoded = entries.to_vec();
    for entry in &mut recoded {
        for place in ["/request/postData", "/response/content"] {
            if let Some(Value::Object(content)) = entry.pointer_mut(place)
                && !content.keys().any(|key| key.ends_with("encoding"))
                && let Some(text) = content.get_mut("text").filter(|text| !text.is_null())
            {
                let plain = text.as_str().map_or_else(|| text.to_string(), str::to_owned);
                *text = BASE64_STANDARD.encode(plain).into();
                content.insert("encoding".into(), "base64".into());
            }
        }
    }
    recoded.push(json!({"request": {"method": "OPTIONS", "url": "https://other.example/"}}));
    let findings = |entries| judged(&file(entries)).ok().map(|it| format!("{:?}", it.findings()));
    assert_eq!(findings(entries), findings(&recoded));
}

/// Once an entry shows what is secret, it is hidden wherever else it turns up.
fn hides_the_secret(entries: &[Value], choice: usize) {
    let call = |name: &str, mut request: Value, answer: Value| {
        request["method"] = "POST".into();
        request["url"] = format!("https://api.example/b2api/v4/{name}").into();
        json!({"request": request, "response": {"status": 200, "content": {"text": answer}}})
    };
    let in_header = |name: &str, value: &str| json!({"headers": [{"name": name, "value": value}]});
    let in_body = |body| json!({"postData": {"text": body}});
    let key = json!({"sourceServerSideEncryption": {"customerKey": SECRET}});
    let target = json!({"targetConfiguration": {"hmacSha256SigningSecret": SECRET}});
    let rules = json!({"eventNotificationRules": [target]});
    let url = format!("https://f.example/file/b/n?Authorization={}", percent::encode(SECRET));
    let basic = format!("Basic {}", BASE64_STANDARD.encode(format!("id:{SECRET}")));
    let token = json!([{"name": "Authorization", "value": SECRET}]);
    let telling = [
        call("b2_authorize_account", in_header("Authorization", &basic), json!({})),
        call("b2_download_file_by_id", json!({"queryString": token}), json!({})),
        call("b2_list_keys", in_header("Authorization", SECRET), json!({})),
        call("b2_upload_part", in_header(CUSTOMER_KEY, SECRET), json!({})),
        call("b2_copy_file", in_body(key), json!({})),
        call("b2_set_bucket_notification_rules", in_body(rules.clone()), json!({})),
        call("b2_get_bucket_notification_rules", json!({}), rules),
        call("b2_create_key", json!({}), json!({"applicationKey": SECRET})),
        call("b2_get_upload_url", json!({}), json!({"authorizationToken": SECRET})),
        json!({"request": {"method": "GET", "url": url}}),
    ];
    let har = file(&[&telling[choice % telling.len()..][..1], entries].concat());
    let shown = judged(&har.replace("$SECRET", SECRET))
        .map_or_else(|error| error, |check| check.json() + &check.to_string());
    assert!(!has_secret(&shown), "{har}\n{shown}");
}

fn file(entries: &[Value]) -> String {
    json!({"log": {"entries": entries}}).to_string()
}

/// `check` takes a body that is written as JSON and not as text, and the mutator can reach into that.
fn seed((index, sample): (usize, &Sample)) -> String {
    let headers = |message: &Message| {
        Value::from_iter(message.headers.iter().map(|it| json!({"name": it.0, "value": it.1})))
    };
    let mut entry = json!({
        "startedDateTime": "2026-03-01T10:00:00Z",
        "request": {
            "method": sample.method,
            "url": format!("https://api.example{}", sample.target),
            "headers": headers(&sample.request),
            "postData": {"text": sample.request.body},
        },
        "response": {
            "status": sample.status,
            "headers": headers(&sample.response),
            "content": {"text": sample.response.body},
        },
    });
    let text = |message: &Message| message.body.as_ref().map(Value::to_string);
    match index % 11 {
        0 => entry["_bodyOnly"] = true.into(),
        1 => entry["request"]["postData"] = json!({"params": [{"name": text(&sample.request)}]}),
        2 => entry["request"]["queryString"] = json!([{"name": "prefix", "value": "a b"}]),
        3 => entry["response"]["content"] = json!({"text": text(&sample.response), "size": 900}),
        4 => {
            entry["startedDateTime"].take();
            entry["response"]["headers"][0] =
                json!({"name": "Date", "value": "Sun, 06 Nov 2016 08:49:37 GMT"});
        }
        _ => {}
    }
    file(&[entry])
}
