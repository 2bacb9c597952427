//! Gets a request to a server and its response back, in bounded time and memory, whatever it does.

mod body;
mod exchange;
mod line;
#[cfg(feature = "network")]
mod network;
mod shared;
mod transport;

pub use self::body::RequestBody;
pub(crate) use self::exchange::{Endpoint, Exchange, Fault, Request, Response};
pub(crate) use self::line::{Attempts, Line};
pub(crate) use self::shared::{Purpose, Wire};
pub(crate) use self::transport::Transport;
