//! What a webhook receives. The export's vectors have more signatures.

use b2_protocol::types::{EventNotification, EventType, SigningSecret};
use b2_protocol::{NotificationError, texts};
use serde_json::{Value, json};

use crate::support::{bytes, with};

fn event() -> Value {
    json!({
        "accountId": "a", "bucketId": "b", "bucketName": "photos", "eventId": "e", "eventTimestamp": 1,
        "eventType": "b2:TestEvent", "eventVersion": 1, "matchedRuleName": "new-photos",
    })
}

#[test]
fn an_event_can_lack_a_file_or_a_size_and_have_more() {
    let hidden = json!({"eventType": "b2:HideMarkerCreated:Hide", "objectName": "a", "objectSize": null, "objectVersionId": "1", "new": []});
    let events =
        EventNotification::from_json(&bytes(&json!({"events": [event(), with(event(), hidden)]})))
            .unwrap()
            .events;
    assert!(events[0].is_test() && events[0].object_name.is_none());
    assert!(!events[1].is_test() && events[1].object_size.is_none());
    assert_eq!(events[1].event_type, EventType::HideMarkerCreatedHide);
}

#[test]
fn only_a_signed_body_is_read() {
    let received = |secret: &str, body: &str, headers: &[&str]| {
        let call = headers.iter().fold(http::Request::post("/"), |call, value| {
            call.header(texts::SIGNATURE_HEADER, *value)
        });
        EventNotification::from_signed(&call.body(body).unwrap(), &secret.into())
            .map(|it| it.events.len())
    };
    // The HMAC of RFC 4231, test case 2.
    let (text, digest) = (
        "what do ya want for nothing?",
        "v1=5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843",
    );
    assert!(matches!(received("Jefe", text, &[digest]), Err(NotificationError::Decode(_))));

    let body = json!({"events": [event()]}).to_string();
    let sign = |secret: &str| SigningSecret::from(secret).sign(&body);
    assert_eq!(received("secret", &body, &["v2=00", &sign("secret")]), Ok(1));
    assert_eq!(received("secret", &body, &[]), Err(NotificationError::Unsigned));
    for (secret, header) in [("secret", sign("other")), ("secret", String::new()), ("", sign(""))] {
        assert_eq!(received(secret, &body, &[&header]), Err(NotificationError::WrongSignature));
    }
}
