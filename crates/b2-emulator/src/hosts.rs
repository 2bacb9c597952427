//! The address at which a request has arrived, and those that responses give.

use b2_protocol::{Operation, rules};
use http::header::HOST;
use http::uri::Authority;
use http::{Method, Request};

use crate::Outcome;

/// The domains of B2's hosts.
pub(crate) const BACKBLAZE_DOMAINS: [&str; 2] = ["backblazeb2.com", "backblaze.com"];

/// What one of B2's hosts is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    LogIn,
    Api,
    Download,
    Upload,
}

impl Role {
    pub(crate) const ALL: [Self; 4] = [Self::LogIn, Self::Api, Self::Download, Self::Upload];

    fn backblaze_host(self) -> &'static str {
        match self {
            Self::LogIn => "api.backblazeb2.com",
            Self::Api => "api000.backblazeb2.com",
            Self::Download => "f000.backblazeb2.com",
            Self::Upload => "pod-000-1000-00.backblaze.com",
        }
    }
}

/// What a connection says of its requests. The default is for a request that came with no socket.
#[derive(Clone, Copy, Default)]
pub(crate) struct Arrival {
    pub(crate) is_tls: bool,
    /// With separate hosts: the role of this port, and the port of each of [`Role::ALL`].
    pub(crate) ports: Option<(Role, [u16; 4])>,
}

impl Arrival {
    /// The scheme and the host that the request was sent to.
    pub(crate) fn origin<B>(self, request: &Request<B>) -> String {
        format!("{}://{}", self.scheme(request), authority(request))
    }

    /// The same for the calls of `role`.
    pub(crate) fn origin_for<B>(self, role: Role, request: &Request<B>) -> String {
        let (scheme, authority) = (self.scheme(request), authority(request));
        match self.ports {
            None => self.origin(request),
            Some(_) if is_by_proxy(&authority) => format!("{scheme}://{}", role.backblaze_host()),
            Some((_, ports)) => format!("{scheme}://{}:{}", authority.host(), ports[role as usize]),
        }
    }

    pub(crate) fn check_host<B>(self, operation: Operation, request: &Request<B>) -> Outcome<()> {
        let Some((port_role, ports)) = self.ports else { return Ok(()) };
        let authority = authority(request);
        let is_named = |role: &Role| authority.host().eq_ignore_ascii_case(role.backblaze_host());
        // A client that has the emulator as its proxy sends all to one port, with the whole URL.
        let is_meant = |role: &Role| request.uri().port_u16() == Some(ports[*role as usize]);
        let role = match is_by_proxy(&authority) {
            true => Role::ALL.into_iter().find(is_named).unwrap_or(Role::LogIn),
            false => Role::ALL.into_iter().find(is_meant).unwrap_or(port_role),
        };
        let (roles, place): (&[Role], _) = match operation {
            Operation::AuthorizeAccount => (&[Role::LogIn, Role::Api], "the server's own address"),
            _ if operation.is_upload() => (&[Role::Upload], "its uploadUrl"),
            Operation::DownloadFileByName if request.method() == Method::HEAD => {
                (&[Role::Download, Role::Api], "the downloadUrl of the log-in")
            }
            _ if operation.is_download() => (&[Role::Download], "the downloadUrl of the log-in"),
            _ => (&[Role::Api], "the apiUrl of the log-in"),
        };
        if roles.contains(&role) {
            return Ok(());
        }
        Err(rules::WIRE_WRONG_HOST
            .refuse(format!("this is the wrong host: {operation} goes to {place}")))
    }

    fn scheme<B>(self, request: &Request<B>) -> &str {
        request.uri().scheme_str().unwrap_or(if self.is_tls { "https" } else { "http" })
    }
}

/// Without any user name or password.
fn authority<B>(request: &Request<B>) -> Authority {
    let in_header = || request.headers().get(HOST)?.to_str().ok();
    let text = request.uri().authority().map(Authority::as_str).or_else(in_header);
    let host = text.and_then(|text| text.rsplit('@').next()?.parse().ok());
    host.unwrap_or(Authority::from_static("localhost"))
}

/// The client takes this for B2 itself, and would send the emulator's ports nowhere.
fn is_by_proxy(authority: &Authority) -> bool {
    is_backblaze(authority.host()) && authority.port_u16().is_none_or(|port| port == 443)
}

pub(crate) fn is_backblaze(host: &str) -> bool {
    let host = host.to_ascii_lowercase();
    let is_label = |label: &str| {
        !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
    };
    let is_within =
        |domain| host.strip_suffix(domain).is_some_and(|it| it.is_empty() || it.ends_with('.'));
    host.split('.').all(is_label) && BACKBLAZE_DOMAINS.into_iter().any(is_within)
}
