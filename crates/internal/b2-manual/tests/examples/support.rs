//! An emulator with a bucket, and one function for every call to it.

use std::sync::{Arc, Mutex};

use b2_emulator::{Emulator, Server};
use b2_protocol::ApiVersion::V4;
use b2_protocol::Operation;
use b2_protocol::client::Failure;
use b2_protocol::operations::{authorize_account, create_bucket, list_file_versions};
use b2_protocol::prelude::*;
use b2_protocol::types::{BucketId, BucketType, File};

pub(crate) const BUCKET: &str = "my-bucket";
pub(crate) const PART_BYTES: u64 = 100;

/// With its status, if it got one.
type Call = (Operation, Option<u16>);

pub(crate) struct Stage {
    pub(crate) server: Server,
    pub(crate) session: authorize_account::Response,
    pub(crate) bucket: BucketId,
    pub(crate) calls: Arc<Mutex<Vec<Call>>>,
}

impl Stage {
    pub(crate) fn new() -> Self {
        let calls = Arc::<Mutex<Vec<_>>>::default();
        let log = calls.clone();
        let builder = Emulator::builder().key("id", "secret").log(move |entry| {
            log.lock().unwrap().push((entry.call.unwrap().0, entry.status.map(u16::from)));
        });
        let emulator =
            builder.minimum_part_size(PART_BYTES).recommended_part_size(PART_BYTES).build();
        let server = emulator.start().unwrap();
        let session = send(&credentials(), server.url(), b"").unwrap();
        let create = create_bucket::Request::new(
            session.account_id.clone(),
            BUCKET.parse().unwrap(),
            BucketType::AllPrivate,
        )
        .with_file_lock_enabled(true);
        let bucket = send(&create, &session, b"").unwrap().bucket.bucket_id;
        calls.lock().unwrap().clear();
        Self { server, session, bucket, calls }
    }

    pub(crate) fn call<R>(&self, request: &R) -> R::Response
    where
        R: ApiRequest<Destination = authorize_account::Response>,
    {
        send(request, &self.session, b"").unwrap()
    }

    pub(crate) fn versions(&self) -> Vec<File> {
        self.call(&list_file_versions::Request::new(self.bucket.clone())).files
    }
}

pub(crate) fn credentials() -> authorize_account::Request {
    authorize_account::Request::new("id".into(), "secret".into())
}

pub(crate) fn agent() -> ureq::Agent {
    ureq::Agent::config_builder().http_status_as_error(false).proxy(None).build().into()
}

pub(crate) fn exchange(
    request: http::Request<Vec<u8>>,
) -> Result<http::Response<Vec<u8>>, Failure> {
    let (head, mut body) = agent().run(request).map_err(Failure::lost)?.into_parts();
    Ok(http::Response::from_parts(head, body.read_to_vec().map_err(Failure::lost)?))
}

pub(crate) fn send<R: ApiRequest>(
    request: &R,
    to: &R::Destination,
    content: &[u8],
) -> Result<R::Response, Failure> {
    let mut outgoing = request.to_request(to, V4)?;
    outgoing.body_mut().extend(content);
    Ok(R::Response::from_response(&exchange(outgoing)?, V4)?)
}
