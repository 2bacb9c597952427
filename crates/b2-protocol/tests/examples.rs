//! Runs the examples over loopback: the client against the emulator, and against the tiny server.

#[path = "../examples/list_files.rs"]
#[expect(dead_code, reason = "its `main`")]
mod list_files;
#[path = "../examples/tiny_server.rs"]
#[expect(dead_code, reason = "its `main`")]
mod tiny_server;

use std::time::Duration;

use b2_emulator::{Emulator, Fault};
use b2_protocol::operations::{authorize_account, create_bucket, list_file_names};
use b2_protocol::operations::{get_upload_url, upload_file};
use b2_protocol::prelude::*;
use b2_protocol::types::{BucketId, BucketName, BucketType, FileName, UploadSha1};
use b2_protocol::validate::{self, Context};
use b2_protocol::{ApiError, ApiVersion, ErrorCode, Operation};

const V4: ApiVersion = ApiVersion::V4;

fn send(request: http::Request<Vec<u8>>) -> http::Response<Vec<u8>> {
    let agent =
        ureq::Agent::config_builder().http_status_as_error(false).proxy(None).build().new_agent();
    let (head, mut body) = agent.run(request).unwrap().into_parts();
    http::Response::from_parts(head, body.read_to_vec().unwrap())
}

fn read<R: JsonResponse>(request: http::Request<Vec<u8>>) -> R {
    R::from_http(&send(request), V4).unwrap()
}

fn listed(
    url: &str,
    credentials: &authorize_account::Request,
    bucket: BucketId,
    page_size: u32,
) -> Result<String, String> {
    let mut request = list_file_names::Request::new(bucket);
    request.max_file_count = Some(page_size);
    let mut out = Vec::new();
    list_files::list(url, credentials, request, &mut out).map_err(|error| error.to_string())?;
    Ok(String::from_utf8(out).unwrap().split_whitespace().collect::<Vec<_>>().join(" "))
}

#[test]
fn the_client_pages_through_the_emulator_in_spite_of_faults() {
    let server = Emulator::new().start().unwrap();
    let (url, emulator) = (server.url(), server.emulator());
    let credentials =
        authorize_account::Request::new(emulator.key_id().into(), emulator.key().into());
    let session: authorize_account::Response = read(credentials.to_http(url, V4).unwrap());
    let token = &session.authorization_token;
    let name = BucketName::new("photos").unwrap();
    let create = create_bucket::Request::new(session.account_id, name, BucketType::AllPrivate);
    let bucket =
        read::<create_bucket::Response>(create.to_http(url, token, V4).unwrap()).bucket.bucket_id;
    let place: get_upload_url::Response =
        read(get_upload_url::Request::new(bucket.clone()).to_http(url, token, V4).unwrap());
    for name in ["e", "d", "c", "b", "a"] {
        let upload = upload_file::Request::new(
            FileName::new(name).unwrap(),
            "text/plain".into(),
            2,
            UploadSha1::DoNotVerify,
        );
        read::<upload_file::Response>(
            upload.to_http(&place.upload_url, &place.authorization_token, b"hi".to_vec()).unwrap(),
        );
    }

    let busy = ApiError::new(ErrorCode::TooManyRequests, "").with_retry_after(Duration::ZERO);
    for error in [ApiError::new(ErrorCode::ExpiredAuthToken, ""), busy] {
        emulator.queue_fault(Operation::ListFileNames, Fault::Error(error));
    }
    assert_eq!(listed(url, &credentials, bucket, 2).unwrap(), r#"2 "a" 2 "b" 2 "c" 2 "d" 2 "e""#);
    assert_eq!(emulator.pending_faults(), 0);
}

/// The server stops with the runtime.
fn start_tiny_server() -> (tokio::runtime::Runtime, String, authorize_account::Request) {
    let runtime = tokio::runtime::Runtime::new().unwrap();
    let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    runtime.spawn(tiny_server::serve(listener));
    (runtime, url, authorize_account::Request::new("key-id".into(), "key".into()))
}

#[test]
fn the_tiny_server_serves_the_client_and_refuses_as_b2_does() {
    let (_runtime, url, credentials) = start_tiny_server();
    let list = |credentials, bucket: &str, size| listed(&url, credentials, bucket.into(), size);
    assert_eq!(
        list(&credentials, "bucket", 2).unwrap(),
        r#"0 "hello.txt" 0 "photos/cat.jpg" 0 "photos/été.jpg""#
    );

    let stranger = authorize_account::Request::new("key-id".into(), "guess".into());
    assert!(list(&stranger, "bucket", 2).unwrap_err().contains("401 unauthorized"));
    assert!(list(&credentials, "other", 2).unwrap_err().contains("400 bad_bucket_id"));
    assert!(list(&credentials, "bucket", 25_000).unwrap_err().contains("400 out_of_range"));
}

#[test]
fn the_tiny_server_breaks_no_rule_on_any_version() {
    let (_runtime, url, credentials) = start_tiny_server();
    let listing = list_file_names::Request::new("bucket".into());
    for &version in ApiVersion::ALL {
        for (operation, request) in [
            (Operation::AuthorizeAccount, credentials.to_http(&url, version).unwrap()),
            (Operation::ListFileNames, listing.to_http(&url, &"token".into(), version).unwrap()),
        ] {
            let response = send(request.clone());
            assert_eq!(response.status(), 200);
            assert_eq!(
                validate::exchange(&Context::new(operation, version), &request, &response),
                []
            );
        }
    }
}
