//! A request's body, which a case can hold back or break off halfway.

use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::{fmt, io};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};
use tokio::sync::oneshot;

/// The body of a request to a [`Target::service`](crate::Target::service).
///
/// As on a socket, it may stall or end in an error.
pub struct RequestBody {
    ready: Bytes,
    held: Option<Held>,
    sized: bool,
}

struct Held {
    rest: Bytes,
    reached: Option<oneshot::Sender<()>>,
    release: oneshot::Receiver<()>,
}

/// Controls the second half of a body. Dropping it breaks the connection.
pub(crate) struct Valve {
    reached: oneshot::Receiver<()>,
    release: oneshot::Sender<()>,
}

impl RequestBody {
    pub(super) fn whole(bytes: Bytes, sized: bool) -> Self {
        Self { ready: bytes, held: None, sized }
    }

    /// The same again, unless part of it is held back.
    #[cfg(feature = "network")]
    pub(super) fn copy(&self) -> Option<Self> {
        self.held.is_none().then(|| Self::whole(self.ready.clone(), self.sized))
    }

    pub(super) fn halved(mut bytes: Bytes, sized: bool) -> (Self, Valve) {
        let rest = bytes.split_off(bytes.len() / 2);
        let (reach, reached) = oneshot::channel();
        let (release, released) = oneshot::channel();
        let held = Held { rest, reached: Some(reach), release: released };
        (Self { ready: bytes, held: Some(held), sized }, Valve { reached, release })
    }
}

impl Valve {
    /// Waits until the first half has been taken, or the request has been given up.
    pub(super) async fn reached(&mut self) {
        let _ = (&mut self.reached).await;
    }

    pub(crate) fn open(self) {
        // The server may have answered without the rest.
        let _ = self.release.send(());
    }
}

impl Body for RequestBody {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let this = &mut *self;
        if this.ready.is_empty()
            && let Some(held) = &mut this.held
        {
            if let Some(reached) = held.reached.take() {
                let _ = reached.send(());
            }
            let released = ready!(Pin::new(&mut held.release).poll(context));
            let rest = std::mem::take(&mut held.rest);
            this.held = None;
            if released.is_err() {
                return Poll::Ready(Some(Err(io::ErrorKind::ConnectionAborted.into())));
            }
            this.ready = rest;
        }
        let data = std::mem::take(&mut this.ready);
        Poll::Ready((!data.is_empty()).then(|| Ok(Frame::data(data))))
    }

    fn is_end_stream(&self) -> bool {
        self.sized && self.ready.is_empty() && self.held.is_none()
    }

    fn size_hint(&self) -> SizeHint {
        let length = self.ready.len() + self.held.as_ref().map_or(0, |held| held.rest.len());
        if self.sized { SizeHint::with_exact(length as u64) } else { SizeHint::default() }
    }
}

impl fmt::Debug for RequestBody {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RequestBody").finish_non_exhaustive()
    }
}
