//! Gets a request to a server and its response back, in bounded time and memory, whatever it does.

mod attempts;
mod body;
#[cfg(feature = "network")]
mod dialer;
mod draft;
mod escapes;
mod exchange;
mod har;
mod health;
mod interrupt;
mod issued;
mod line;
#[cfg(feature = "network")]
pub(crate) mod network;
mod recording;
mod secrets;
mod shared;
mod transport;
mod trouble;

pub(crate) use self::attempts::Attempts;
pub use self::body::RequestBody;
pub(crate) use self::draft::{Draft, Parameters, basic, plain};
pub(crate) use self::exchange::{Exchange, Fault, Request, Response};
pub(crate) use self::health::Purpose;
pub use self::interrupt::Interrupt;
pub(crate) use self::issued::{Answer, is_secret, issues_a_secret};
pub(crate) use self::line::{Halfway, Line};
pub use self::recording::Recording;
pub(crate) use self::secrets::{CUSTOMER_KEY, LONGEST_MADE_UP_TOKEN, REDACTED, Secrets};
pub(crate) use self::shared::Wire;
pub(crate) use self::transport::Transport;
pub(crate) use self::trouble::{Trouble, is_cap};
