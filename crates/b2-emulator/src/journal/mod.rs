//! The latest calls, kept as they were and written out as HAR on demand.

mod redaction;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use b2_protocol::Operation;
use b2_protocol::har::{self, frame};
use b2_protocol::types::ApplicationKey;
use bytes::Bytes;
use http::{HeaderMap, HeaderValue, Request, Response};

use self::redaction::{Redaction, StandIns};
use crate::receive::stated_length;
use crate::{Body, memory};

/// The most bytes of URLs, headers and JSON to keep, where memory is not short.
const MOST_BYTES: usize = 32_000_000;

#[derive(Clone)]
pub(crate) struct Journal {
    calls: VecDeque<Arc<Call>>,
    most_calls: usize,
    bytes: usize,
    most_bytes: usize,
}

pub(crate) struct Call {
    operation: Option<Operation>,
    started: SystemTime,
    took: Duration,
    url: String,
    request: Request<Bytes>,
    response: Option<Response<Bytes>>,
    response_bytes: usize,
    /// The kind of the queued fault that struck it.
    fault: Option<&'static str>,
}

impl Call {
    /// It holds no file's content, none of a connection's buffers, and no room to spare.
    pub(crate) fn new(
        (operation, fault): (Option<Operation>, Option<&'static str>),
        started: SystemTime,
        origin: String,
        request: Request<Vec<u8>>,
        response: Option<&Response<Body>>,
    ) -> Self {
        let url = origin + request.uri().path_and_query().map_or("", |it| it.as_str());
        let (head, json) = request.into_parts();
        let mut request = Request::new(json.into_boxed_slice().into());
        (*request.method_mut(), *request.headers_mut()) = (head.method, copy(&head.headers));
        let response_bytes = response.map_or(0, |response| response.body().len());
        let response = response.map(|response| {
            let is_content =
                operation.is_some_and(Operation::is_download) && response.status().is_success();
            response.clone().map(|body| {
                if is_content { Bytes::new() } else { Bytes::copy_from_slice(&body.into_bytes()) }
            })
        });
        let took = started.elapsed().unwrap_or_default();
        Self { operation, started, took, url, request, response, response_bytes, fault }
    }

    fn bytes(&self) -> usize {
        let headers = |all: &HeaderMap| {
            all.iter().map(|(name, value)| name.as_str().len() + value.len()).sum::<usize>()
        };
        let response =
            self.response.as_ref().map_or(0, |it| headers(it.headers()) + it.body().len());
        self.url.len() + headers(self.request.headers()) + self.request.body().len() + response
    }

    fn entry(&self, stand_ins: &StandIns<'_>) -> String {
        let length = stated_length(self.request.headers()).and_then(|it| it.try_into().ok());
        let call = har::Call {
            operation: self.operation,
            started: self.started,
            took: self.took,
            url: self.url.clone(),
            request: &self.request,
            response: self.response.as_ref().ok_or_else(|| crate::Dropped.to_string()),
            sizes: (length.unwrap_or(self.request.body().len()), self.response_bytes),
        };
        let is_success = self.response.as_ref().is_some_and(|it| it.status().is_success());
        let mut entry = call.entry(&Redaction { stand_ins, operation: self.operation, is_success });
        entry["_operation"] = self.operation.map(Operation::name).into();
        entry["_fault"] = self.fault.into();
        entry.to_string()
    }
}

impl Journal {
    pub(crate) fn new(most_calls: usize) -> Self {
        let share = memory::available().and_then(|bytes| usize::try_from(bytes / 16).ok());
        let most_bytes = share.unwrap_or(MOST_BYTES).min(MOST_BYTES);
        Self { calls: VecDeque::new(), most_calls, bytes: 0, most_bytes }
    }

    pub(crate) fn add(&mut self, call: Call) {
        self.bytes += call.bytes();
        self.calls.push_back(Arc::new(call));
        while self.calls.len() > self.most_calls || self.bytes > self.most_bytes {
            self.bytes -= self.calls.pop_front().map_or(0, |oldest| oldest.bytes());
        }
    }

    /// In the order in which the calls began.
    pub(crate) fn to_har(&self, master_key: &ApplicationKey) -> String {
        let mut calls = Vec::from_iter(&self.calls);
        calls.sort_by_key(|call| call.started);
        let (stand_ins, (start, end)) = (StandIns::new(master_key.expose()), frame("b2-emulator"));
        start + &Vec::from_iter(calls.iter().map(|call| call.entry(&stand_ins))).join(",\n") + end
    }
}

pub(crate) fn without_secrets(text: &str, master_key: &ApplicationKey) -> String {
    StandIns::unnumbered(master_key.expose()).within(text)
}

fn copy(headers: &HeaderMap) -> HeaderMap {
    let own = |value: &HeaderValue| HeaderValue::from_bytes(value.as_bytes()).ok();
    headers.iter().filter_map(|(name, value)| Some((name.clone(), own(value)?))).collect()
}
