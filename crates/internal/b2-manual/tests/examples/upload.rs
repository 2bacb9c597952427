//! The example client, on the emulator's bad days.

#[path = "../../../../b2-protocol/examples/upload.rs"]
#[expect(dead_code, reason = "its `main`")]
mod example;

use std::io::{Seek, Write};
use std::time::Duration;

use b2_emulator::Fault;
use b2_protocol::Operation::{self, *};
use b2_protocol::client::RetryPolicy;
use b2_protocol::operations::download_file_by_name;
use b2_protocol::prelude::*;
use b2_protocol::types::{Action, TestMode};
use b2_protocol::{ApiError, ApiVersion, ErrorCode};
use http::StatusCode;

use crate::support::{BUCKET, PART_BYTES, Stage, agent, credentials, exchange};

const SMALL: u64 = PART_BYTES;
const LARGE: u64 = PART_BYTES * 15 / 2;

fn content(size: u64) -> Vec<u8> {
    (0..size).map(|index| (index % 251) as u8).collect()
}

fn upload(stage: &Stage, size: u64, test_mode: Option<TestMode>) -> Result<(), String> {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(&content(size)).and_then(|()| file.rewind()).unwrap();
    let mut policy = RetryPolicy::default();
    policy.first_wait = Duration::ZERO;
    let client = example::Client {
        url: stage.server.url().to_owned(),
        credentials: credentials(),
        test_mode,
        policy,
        agent: agent(),
        session: Default::default(),
    };
    client.upload(file, BUCKET, "a b.bin".parse().unwrap()).map(drop).map_err(|it| it.to_string())
}

#[track_caller]
fn assert_stored(stage: &Stage, size: u64, versions: usize, what: &str) {
    let actions = Vec::from_iter(stage.versions().into_iter().map(|file| file.action));
    assert_eq!(actions, vec![Action::Upload; versions], "{what}");
    let request =
        download_file_by_name::Request::new(BUCKET.parse().unwrap(), "a b.bin".parse().unwrap());
    let response = exchange(request.to_request(&stage.session, ApiVersion::V4).unwrap()).unwrap();
    assert_eq!(*response.body(), content(size), "{what}");
    assert_eq!(stage.server.emulator().pending_faults(), 0, "{what}");
}

fn statuses(stage: &Stage) -> Vec<u16> {
    stage.calls.lock().unwrap().iter().filter_map(|call| call.1).collect()
}

#[test]
fn it_is_under_150_lines() {
    assert!(include_str!("../../../../b2-protocol/examples/upload.rs").lines().count() < 150);
}

#[test]
fn a_quiet_upload_keeps_its_url_and_never_looks() {
    let stage = Stage::new();
    upload(&stage, LARGE, None).unwrap();
    let calls = Vec::from_iter(stage.calls.lock().unwrap().iter().map(|call| call.0));
    let before = [AuthorizeAccount, ListBuckets, StartLargeFile, GetUploadPartUrl];
    assert_eq!(calls, [&before[..], &[UploadPart; 8], &[FinishLargeFile]].concat());
    assert_stored(&stage, LARGE, 1, "");
    upload(&stage, 0, None).unwrap();
    assert_stored(&stage, 0, 2, "an empty file");
}

/// An earlier upload of the same name and content is there, and must not be taken for this one.
#[test]
fn no_fault_of_any_call_doubles_or_loses_anything() {
    let large = [
        AuthorizeAccount,
        ListBuckets,
        StartLargeFile,
        GetUploadPartUrl,
        UploadPart,
        FinishLargeFile,
    ];
    let calls =
        large.map(|it| (LARGE, it)).into_iter().chain([(SMALL, GetUploadUrl), (SMALL, UploadFile)]);
    for (size, operation) in calls {
        let (lost, broken) = (Fault::LoseResponse, Fault::Disconnect);
        let gateway = Fault::Status(StatusCode::BAD_GATEWAY);
        let limited = Fault::Error(ApiError::new(ErrorCode::TooManyRequests, ""));
        for faults in
            [vec![lost.clone()], vec![broken.clone()], vec![limited, gateway, broken, lost]]
        {
            let (stage, what) = (Stage::new(), format!("{operation} with {faults:?}"));
            upload(&stage, size, None).unwrap();
            faults.into_iter().for_each(|it| stage.server.emulator().queue_fault(operation, it));
            assert_eq!(upload(&stage, size, None), Ok(()), "{what}");
            assert_stored(&stage, size, 2, &what);
        }
    }
}

#[test]
fn a_response_can_be_lost_for_every_call_at_once() {
    let stage = Stage::new();
    let calls: [Operation; 7] = [
        AuthorizeAccount,
        ListBuckets,
        StartLargeFile,
        ListFileVersions,
        GetUploadPartUrl,
        UploadPart,
        FinishLargeFile,
    ];
    calls.into_iter().for_each(|it| stage.server.emulator().queue_fault(it, Fault::LoseResponse));
    upload(&stage, LARGE, None).unwrap();
    assert_stored(&stage, LARGE, 1, "");
}

#[test]
fn it_outlasts_failing_uploads() {
    for size in [SMALL, LARGE] {
        let stage = Stage::new();
        upload(&stage, size, Some(TestMode::FailSomeUploads)).unwrap();
        assert!(statuses(&stage).contains(&503));
        assert_stored(&stage, size, 1, "");
    }
}

#[test]
fn it_outlasts_expiring_tokens() {
    let stage = Stage::new();
    // Each of these costs a new URL, and so a use of the token.
    (0..4).for_each(|_| stage.server.emulator().queue_fault(UploadPart, Fault::Disconnect));
    upload(&stage, LARGE, Some(TestMode::ExpireSomeAccountAuthorizationTokens)).unwrap();
    assert!(statuses(&stage).contains(&401));
    assert_stored(&stage, LARGE, 1, "");
}

#[test]
fn a_cap_stops_it_at_once_and_leaves_nothing() {
    for size in [SMALL, LARGE] {
        let stage = Stage::new();
        stage.server.emulator().queue_fault(CancelLargeFile, Fault::LoseResponse);
        let error = upload(&stage, size, Some(TestMode::ForceCapExceeded)).unwrap_err();
        assert!(error.contains("403 storage_cap_exceeded"), "{error}");
        assert_eq!(statuses(&stage).iter().filter(|status| **status == 403).count(), 1);
        assert_eq!(stage.versions(), []);
    }
}
