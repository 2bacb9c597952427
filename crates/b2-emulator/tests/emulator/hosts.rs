//! Separate addresses for the API, downloads and uploads.

use std::net::SocketAddr;

use b2_emulator::Emulator;
use http::Request;
use http::request::Builder;
use serde_json::Value;

use crate::client::{Client, log_in_request, text, upload_request};
use crate::socket::Connection;

fn address(url: &Value) -> SocketAddr {
    let port = text(url).strip_prefix("http://b2.test:").unwrap().split('/').next().unwrap();
    ([127, 0, 0, 1], port.parse().unwrap()).into()
}

fn answer(address: SocketAddr, request: Builder, body: &str) -> (u16, Value) {
    let request = request.header("connection", "close");
    let mut connection = Connection::open(address, request).send(body.as_bytes());
    (connection.status(), serde_json::from_slice(&connection.rest().0).unwrap_or_default())
}

#[test]
fn each_call_is_served_at_its_own_address_alone() {
    let server = Emulator::builder().separate_hosts(true).build().start().unwrap();
    let client = Client::of(server.emulator());
    let log_in = || log_in_request(client.emulator.key_id(), client.emulator.key());
    let urls = answer(server.address(), log_in(), "").1["apiInfo"]["storageApi"].take();
    let body = format!(r#"{{"bucketId": {}}}"#, client.bucket);
    let ask = || client.post("b2_get_upload_url").header("content-length", body.len());
    let target = answer(address(&urls["apiUrl"]), ask(), &body).1;

    let all = [
        server.address(),
        address(&urls["apiUrl"]),
        address(&urls["downloadUrl"]),
        address(&target["uploadUrl"]),
    ];
    let statuses =
        |request: &dyn Fn() -> Builder, body| all.map(|address| answer(address, request(), body).0);
    assert_eq!(statuses(&log_in, ""), [200, 200, 400, 400]);
    assert_eq!(statuses(&ask, &body), [400, 200, 400, 400]);
    assert_eq!(statuses(&|| upload_request(&target, "a", b""), ""), [400, 400, 400, 200]);
    assert_eq!(statuses(&|| client.get("a"), ""), [400, 400, 200, 400]);
    assert_eq!(statuses(&|| client.get("a").method("HEAD"), ""), [400, 200, 200, 400]);
    assert_eq!(statuses(&|| Request::get("/_emulator/health"), ""), [200; 4]);
    let by_proxy = |to: SocketAddr| {
        let url = format!("http://{to}/b2api/v4/b2_get_upload_url");
        answer(server.address(), ask().uri(url).header("proxy-connection", "close"), &body).0
    };
    assert_eq!(all.map(by_proxy), [400, 200, 400, 400]);
    assert!(text(&answer(all[1], client.get("a"), "").1["message"]).contains("downloadUrl"));
}
