//! The signature of an event notification. The digests are from Python's `hmac`.

use b2_protocol::rules::NOTIFICATION_SIGNATURE;
use serde_json::json;

use super::{EITHER, INVALID, VALID, Vector, Vectors};

const SECRET: &str = "k7Qm2VxR9pLw4ZtB8nYc3HdF6sJg1EaU";
const BODY: &str = r#"{"events":[{"objectName":"été.jpg"}]}"#;
const DIGEST: &str = "e9796788998b2d35a2971f5d9c25d36c5b874f4d3c24691f9639848829cc5406";
/// With the secret taken for base64.
const WITH_DECODED_SECRET: &str =
    "b4753dafcd295d42028d10b7ca866f844f8895c32ad63473277aeef2a3b1cb7a";

pub(crate) fn all() -> Vectors {
    let (right, wrong) = (&format!("v1={DIGEST}"), &format!("v1={WITH_DECODED_SECRET}"));
    let vector = |about: &str, body: &str, signature: &str, verdict| {
        let input = json!({ "secret": SECRET, "body": body, "signature": signature });
        Vector::new(about, input, verdict, NOTIFICATION_SIGNATURE)
    };
    let vectors = vec![
        vector("the signature of the body", BODY, right, VALID),
        vector("one of a list is right", BODY, &format!("{wrong},{right}"), VALID),
        vector("another scheme comes first", BODY, &format!("v2=00,{right}"), VALID),
        vector("a space after the comma", BODY, &format!("{wrong}, {right}"), EITHER),
        vector("digits in upper case", BODY, &format!("v1={}", DIGEST.to_uppercase()), EITHER),
        vector("the secret is not base64", BODY, wrong, INVALID),
        vector("the same JSON with a space", &BODY.replace(':', ": "), right, INVALID),
        vector("the same JSON with escapes", &BODY.replace('é', r"\u00e9"), right, INVALID),
        vector("a line feed after the body", &format!("{BODY}\n"), right, INVALID),
        vector("no scheme", BODY, DIGEST, INVALID),
        vector("another scheme", BODY, &format!("v2={DIGEST}"), INVALID),
        vector("only the start of the digest", BODY, &right[..35], INVALID),
        vector("no digest", BODY, "v1=", INVALID),
        vector("an empty header", BODY, "", INVALID),
    ];
    Vectors {
        description: "Whether `signature`, the value of the header, signs the UTF-8 bytes of `body` \
            with `secret`: `valid`, `invalid`, or `either` where receivers differ.",
        vectors,
    }
}
