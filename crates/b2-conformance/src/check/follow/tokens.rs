//! What each token was issued for, and the calls that it was never good for.

use b2_protocol::operations::authorize_account::Response as Session;
use b2_protocol::prelude::*;
use b2_protocol::{ApiVersion, ErrorCode, Operation, limits, rules};
use http::Method;

use super::{Mistake, Origin};
use crate::check::calls::{Url, small_json};
use crate::check::har::Entry;
use crate::check::memory::{Memory, digest};
use crate::check::seen::Seen;

/// A token that no entry issued is taken for real only from this length on.
const SHORTEST_REAL: usize = 24;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Account,
    /// With the digests of its URL, and of the token that asked for it.
    Upload {
        url: u64,
        issuer: Option<u64>,
    },
    Download,
    /// It was issued before the recording began.
    Unissued,
    /// A scrubber has put it in the place of several.
    Placeholder,
}

#[derive(Default)]
pub(super) struct Tokens {
    kinds: Memory<Kind>,
    /// Each with the host that was asked for it.
    sessions: Memory<(Session, String), 500>,
    /// Of download tokens.
    prefixes: Memory<String, 1000>,
    upload_urls: Memory<()>,
    /// Those that responses have named. A scrubber may have put others into the requests.
    hosts: Memory<(), 1000>,
    /// By the latest log-in.
    smallest_part: Option<u64>,
    /// The hosts at which calls of some role have worked.
    served: Memory<(), 1000>,
}

/// Which of its URLs a client has to use.
#[derive(Clone, Copy, Hash, PartialEq)]
enum Role {
    Api,
    Download,
    Upload,
}

impl Role {
    fn of(operation: Operation) -> Self {
        match operation {
            _ if operation.is_upload() => Self::Upload,
            _ if operation.is_download() => Self::Download,
            _ => Self::Api,
        }
    }
}

impl Tokens {
    /// The call's token, if calls with the same text surely have the same token.
    pub(super) fn sure<'a>(&self, call: &'a Seen) -> Option<&'a str> {
        let token =
            call.token.as_deref().filter(|_| call.operation != Operation::AuthorizeAccount)?;
        let is_sure = match self.kinds.get(token) {
            Some(Kind::Placeholder) => false,
            Some(Kind::Unissued) | None => {
                token.len() >= SHORTEST_REAL && token.contains(|c: char| ('1'..='9').contains(&c))
            }
            Some(_) => true,
        };
        is_sure.then_some(token)
    }

    /// The log-in behind the call's token, or behind the call that issued that.
    fn session(&self, call: &Seen) -> Option<&(Session, String)> {
        let token = self.sure(call)?;
        match self.kinds.get(token)? {
            Kind::Upload { issuer, .. } => self.sessions.get((*issuer)?),
            _ => self.sessions.get(digest(token)),
        }
    }

    pub(super) fn smallest_part(&self) -> u64 {
        self.smallest_part.filter(|bytes| *bytes > 0).unwrap_or(limits::MINIMUM_PART_BYTES)
    }

    pub(super) fn learn(&mut self, call: &Seen, entry: &Entry<'_>, body: &[u8]) -> Option<()> {
        if let Some(token) = call.token.as_deref().filter(|it| self.kinds.get(it).is_none()) {
            self.kinds.insert(token, Kind::Unissued);
        }
        let host = host(&entry.request.url);
        call.succeeded().then_some(())?;
        if call.operation != Operation::AuthorizeAccount {
            self.served.insert((Role::of(call.operation), &host), ());
        }
        crate::wire::issues_a_secret(call.operation).then_some(())?;
        let json = small_json(body)?;
        let token = json["authorizationToken"].as_str()?;
        let kind = match call.operation {
            Operation::AuthorizeAccount => {
                if let Ok(session) = Session::from_json(body, call.version?) {
                    self.smallest_part =
                        Some(session.api_info.storage_api.absolute_minimum_part_size);
                    self.hosts.insert(self::host(session.api_url()), ());
                    self.hosts.insert(self::host(session.download_url()), ());
                    self.sessions.insert(digest(token), (session, host));
                }
                Kind::Account
            }
            Operation::GetDownloadAuthorization => {
                let prefix = json["fileNamePrefix"].as_str().unwrap_or_default();
                self.prefixes
                    .insert(token, crate::text::excerpt(prefix).trim_end_matches('…').into());
                Kind::Download
            }
            _ => {
                let url = place(json["uploadUrl"].as_str()?);
                self.upload_urls.insert(url, ());
                Kind::Upload { url, issuer: self.sure(call).map(digest) }
            }
        };
        if self.kinds.insert(token, kind).is_some() {
            self.kinds.insert(token, Kind::Placeholder);
        }
        Some(())
    }

    /// For a call that was refused.
    pub(super) fn mistake(&self, call: &Seen, url: &str, origin: Origin<'_>) -> Option<Mistake> {
        match call.token.as_deref() {
            _ if call.operation == Operation::AuthorizeAccount => None,
            // Browsers leave the header out of what they save.
            None if origin.is_journal() && !call.operation.is_download() => {
                Some((rules::AUTH_TOKEN_REQUIRED, "it has no token".to_owned()))
            }
            None if origin.is_journal() && call.has_status(401) => {
                Some((rules::DOWNLOAD_PRIVATE, "it has no token".to_owned()))
            }
            None => None,
            Some(token) => self
                .wrong_token(call, token, url)
                .or_else(|| self.beyond_session(call, url, origin)),
        }
    }

    fn wrong_token(&self, call: &Seen, token: &str, url: &str) -> Option<Mistake> {
        let is_issued = |token| !matches!(self.kinds.get(token), None | Some(Kind::Unissued));
        if call.has_status(401) && token.strip_prefix("Bearer ").is_some_and(is_issued) {
            return Some((rules::AUTH_BAD_TOKEN, "its token has `Bearer` before it".to_owned()));
        }
        if call.has_status(401) && token.starts_with("Basic ") {
            return Some((
                rules::AUTH_BAD_TOKEN,
                "it has the credentials of a log-in, and no token".to_owned(),
            ));
        }
        let (rule, message) = match (*self.kinds.get(token)?, Role::of(call.operation)) {
            (Kind::Account, Role::Upload) => (
                rules::AUTH_TOKEN_KIND,
                "it has the token of the log-in, and not that of its upload URL",
            ),
            (Kind::Upload { url: own, .. }, Role::Upload) if own != place(url) => {
                match self.upload_urls.get(place(url)) {
                    Some(()) => {
                        (rules::UPLOAD_TOKEN_SCOPE, "its token came with another upload URL")
                    }
                    // A recorder behind a proxy shows other URLs than the client has used.
                    None if self.served.get((Role::Upload, host(url))).is_some() => return None,
                    None if !call.has_status(400) || self.hosts.get(host(url)).is_none() => {
                        return None;
                    }
                    None => (
                        rules::CLIENT_GIVEN_URLS,
                        "it does not go to the URL that its token came with",
                    ),
                }
            }
            (Kind::Upload { .. }, Role::Api | Role::Download) => {
                (rules::AUTH_TOKEN_KIND, "it has the token of an upload URL")
            }
            (Kind::Download, _) if call.operation != Operation::DownloadFileByName => {
                (rules::GET_DOWNLOAD_AUTHORIZATION_BY_NAME_ONLY, "it has a download token")
            }
            (Kind::Download, _) => {
                let (name, prefix) = (call.text("fileName")?, self.prefixes.get(token)?);
                let message = format!("its download token is for names that start with {prefix:?}");
                return (call.has_status(401) && !name.starts_with(prefix))
                    .then_some((rules::GET_DOWNLOAD_AUTHORIZATION_SCOPE, message));
            }
            _ => return None,
        };
        // A public file needs no token, and one that is missing says nothing of the token.
        (!call.has_status(404)).then(|| (rule, message.to_owned()))
    }

    /// What the response to the log-in should have told the client.
    fn beyond_session(&self, call: &Seen, url: &str, origin: Origin<'_>) -> Option<Mistake> {
        let (session, first_host) = self.session(call).filter(|_| !call.has_dead_token())?;
        let (role, used) = (Role::of(call.operation), host(url));
        let [api, download] = [session.api_url(), session.download_url()].map(host);
        let (due, field) =
            if role == Role::Api { (&api, "apiUrl") } else { (&download, "downloadUrl") };
        let due = if call.method == Method::HEAD && used == api { &api } else { due };
        let is_mixed_up = [first_host, &api, &download].contains(&&used)
            && self.served.get((role, &used)).is_none();
        let is_by_proxy = used.contains("backblaze") != due.contains("backblaze");
        if used != *due
            && role != Role::Upload
            && call.has_status(400)
            && (is_mixed_up || origin.is_journal() && is_by_proxy)
        {
            return Some((
                rules::CLIENT_GIVEN_URLS,
                format!("it does not go to the {field} of the log-in"),
            ));
        }
        let account = session.account_id.as_str();
        if !account.is_empty() && call.text("accountId").is_some_and(|id| id != account) {
            let message = "its accountId is not the one that the log-in gave";
            return Some((rules::CLIENT_ACCOUNT_ID, message.to_owned()));
        }
        let is_unauthorized = call.code().is_none_or(|code| *code == ErrorCode::Unauthorized);
        if !call.has_status(401) || !is_unauthorized || call.parameters.is_null() {
            return None;
        }
        let allowed = &session.api_info.storage_api.allowed;
        let version = call.version.unwrap_or(ApiVersion::LATEST);
        // The oldest log-ins do not say what a key may do.
        let (rule, why) = allowed
            .objection(call.operation, version, &call.parameters)
            .filter(|_| !allowed.capabilities.is_empty())?;
        let is_open = rule == rules::LIST_BUCKETS_RESTRICTED_KEY
            && (!rule.versions().contains(&version)
                || allowed.buckets.iter().flatten().count() > 1);
        Some((if is_open { rules::LIST_BUCKETS_RESTRICTED_KEY_OPEN } else { rule }, why))
    }
}

/// Without the scheme and a usual port, which recorders write as they please.
fn host(url: &str) -> String {
    let host = Url::new(url).origin.rsplit('/').next().unwrap_or_default();
    crate::text::excerpt(host.trim_end_matches(":443").trim_end_matches(":80")).to_ascii_lowercase()
}

fn place(url: &str) -> u64 {
    digest((host(url), Url::new(url).path()))
}
