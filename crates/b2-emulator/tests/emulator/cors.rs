//! Each form of origin and header that a CORS rule can have.

use http::Request;
use serde_json::json;

use crate::client::{Client, Reply};

fn with_rule(origin: &str) -> Client {
    let client = Client::new();
    client.configure(json!({"corsRules": [{
        "corsRuleName": "the-rule",
        "allowedOrigins": [origin],
        "allowedOperations": ["b2_download_file_by_name"],
        "allowedHeaders": ["range", "x-bz-*"],
        "exposeHeaders": ["x-bz-file-id"],
        "maxAgeSeconds": 60,
    }]}));
    client
}

fn preflight(client: &Client, url: &str, origin: &str, headers: &str) -> Reply {
    let request = Request::options(url)
        .header("origin", origin)
        .header("access-control-request-method", "GET")
        .header("access-control-request-headers", headers);
    client.send(request, b"")
}

#[test]
fn origins_match_by_scheme_host_and_port() {
    for (pattern, allowed, denied) in [
        ("http://a.test:8000", "http://a.test:8000", "http://a.test"),
        ("https://*.a.test", "https://b.c.a.test", "https://ba.test"),
        ("https://*:8765", "https://a.test:8765", "https://a.test:18765"),
        ("https://*", "https://a.test", "https://a.test:8765"),
        ("https", "https://a.test:8765", "http://a.test"),
    ] {
        let client = with_rule(pattern);
        let status = |origin| preflight(&client, "/file/bucket/a", origin, "").status;
        assert_eq!([allowed, denied].map(status), [200, 403], "{pattern}");
    }
}

#[test]
fn a_preflight_needs_every_header_allowed_and_no_account_token() {
    let client = with_rule("*");
    let status = |url: &str, headers| preflight(&client, url, "http://a.test", headers).status;
    assert_eq!(status("/file/bucket/a", "Range, X-Bz-Anything"), 200);
    assert_eq!(status("/file/bucket/a", "range, authorization"), 403);
    assert_eq!(status(&format!("/file/bucket/a?Authorization={}", client.token), ""), 403);
}

#[test]
fn a_page_can_read_a_refusal_too() {
    let client = with_rule("*");
    let reply = client.send(client.get("missing").header("origin", "http://a.test"), b"");
    assert_eq!(reply.status, 404);
    assert_eq!(reply.headers["access-control-allow-origin"], "http://a.test");
    assert_eq!(reply.headers["access-control-expose-headers"], "x-bz-file-id");
}
