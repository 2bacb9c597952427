//! A queued fault as the control routes read and write it.

use std::mem::discriminant;
use std::time::Duration;

use b2_protocol::{ApiError, ErrorCode, Operation};
use http::StatusCode;
use serde::{Deserialize, Serialize};

use super::fault::{Fault, QueuedFault};

/// Longer than the timeouts of the known clients.
const STALL: Duration = Duration::from_secs(600);

const OF_AN_ERROR: &[&str] = &["status", "code", "message", "retryAfter"];

/// Each kind, with the fields that it takes and a fault of that kind.
fn kinds() -> [(&'static str, &'static [&'static str], Fault); 21] {
    let error = ApiError::new(ErrorCode::InternalError, "");
    [
        ("error", OF_AN_ERROR, Fault::Error(error.clone())),
        ("late-error", OF_AN_ERROR, Fault::LateError(error)),
        ("empty-body", &["status"], Fault::Status(StatusCode::SERVICE_UNAVAILABLE)),
        ("html-body", &["status"], Fault::Html(StatusCode::SERVICE_UNAVAILABLE)),
        ("disconnect", &[], Fault::Disconnect),
        ("reset", &[], Fault::Reset),
        ("reset-midway", &[], Fault::ResetMidway),
        ("lose-response", &[], Fault::LoseResponse),
        ("stall", &["millis"], Fault::Stall(STALL)),
        ("delay", &["millis"], Fault::Delay(Duration::ZERO)),
        ("cut-off", &[], Fault::CutOff),
        ("flip-byte", &[], Fault::FlipByte),
        ("short-page", &[], Fault::ShortPage),
        ("empty-page", &[], Fault::EmptyPage),
        ("cursor-in-folder", &[], Fault::CursorInFolder),
        ("new-fields", &[], Fault::NewFields),
        ("new-values", &[], Fault::NewValues),
        ("new-entry", &[], Fault::NewEntry),
        ("new-action", &[], Fault::NewAction),
        ("expire-token", &[], Fault::ExpireToken),
        ("refuse-upload-url", &[], Fault::RefuseUploadUrl),
    ]
}

pub(crate) fn kind(fault: &Fault) -> &'static str {
    let found = kinds().into_iter().find(|(.., it)| discriminant(it) == discriminant(fault));
    found.map_or("", |(name, ..)| name)
}

#[derive(Default, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct Entry {
    kind: String,
    operation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<String>,
    count: Option<u32>,
    after: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<u16>,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<ErrorCode>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    retry_after: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    millis: Option<u64>,
}

impl From<QueuedFault> for Entry {
    fn from(QueuedFault { fault, operation, method, count, after }: QueuedFault) -> Self {
        let mut entry = Self {
            kind: kind(&fault).to_owned(),
            operation: operation.map(|operation| operation.name().to_owned()),
            method: method.map(|method| method.to_string()),
            count: Some(count),
            after: Some(after),
            ..Self::default()
        };
        match fault {
            Fault::Error(error) | Fault::LateError(error) => {
                (entry.status, entry.code) = (Some(error.status().as_u16()), error.code().cloned());
                entry.message = Some(error.message().to_owned());
                entry.retry_after = error.retry_after().map(|wait| wait.as_secs());
            }
            Fault::Status(status) | Fault::Html(status) => entry.status = Some(status.as_u16()),
            Fault::Stall(time) | Fault::Delay(time) => {
                entry.millis = time.as_millis().try_into().ok()
            }
            _ => {}
        }
        entry
    }
}

impl TryFrom<Entry> for QueuedFault {
    type Error = String;

    fn try_from(entry: Entry) -> Result<Self, String> {
        let (fault, kind) = (entry.fault()?, &entry.kind);
        let known = |name: &String| {
            Operation::from_name(name).ok_or(format!("no operation is called {name:?}"))
        };
        let operation = entry.operation.as_ref().map(known).transpose()?;
        if let Some(operation) = operation.filter(|it| !fault.suits(*it)) {
            return Err(format!("a fault of the kind {kind:?} can never strike {operation}"));
        }
        let taken = |name: &String| {
            let methods =
                Operation::ALL.iter().filter(|it| operation.is_none_or(|own| own == **it));
            let method = methods.flat_map(|it| it.methods()).find(|it| it.as_str() == name);
            method.cloned().ok_or(format!("no such call has the method {name:?}"))
        };
        let method = entry.method.as_ref().map(taken).transpose()?;
        let count = Some(entry.count.unwrap_or(1)).filter(|count| *count > 0);
        let count = count.ok_or("`count` has to be at least 1")?;
        Ok(Self { fault, operation, method, count, after: entry.after.unwrap_or_default() })
    }
}

/// Reads a fault as `POST /_emulator/faults` does.
///
/// # Errors
///
/// With the cause, if it is not one.
#[doc(hidden)]
pub fn fault_from_json(json: &serde_json::Value) -> Result<QueuedFault, String> {
    Entry::deserialize(json).map_err(|error| error.to_string())?.try_into()
}

impl Entry {
    fn fault(&self) -> Result<Fault, String> {
        let Some((kind, fields, usual)) = kinds().into_iter().find(|(name, ..)| *name == self.kind)
        else {
            let names = kinds().map(|(name, ..)| name).join(", ");
            return Err(format!("no kind is called {:?}; there are {names}", self.kind));
        };
        let given = [
            ("status", self.status.is_some()),
            ("code", self.code.is_some()),
            ("message", self.message.is_some()),
            ("retryAfter", self.retry_after.is_some()),
            ("millis", self.millis.is_some()),
        ];
        if let Some((field, _)) =
            given.iter().find(|(field, is_given)| *is_given && !fields.contains(field))
        {
            return Err(format!("a fault of the kind {kind:?} has no `{field}`"));
        }
        let is_error = |status: &StatusCode| status.is_client_error() || status.is_server_error();
        let status = |number| {
            StatusCode::from_u16(number)
                .ok()
                .filter(is_error)
                .ok_or("`status` has to be from 400 to 599")
        };
        let (status, time) =
            (self.status.map(status).transpose()?, self.millis.map(Duration::from_millis));
        Ok(match usual {
            Fault::Error(_) => Fault::Error(self.error(status)?),
            Fault::LateError(_) => Fault::LateError(self.error(status)?),
            Fault::Status(usual) => Fault::Status(status.unwrap_or(usual)),
            Fault::Html(usual) => Fault::Html(status.unwrap_or(usual)),
            Fault::Stall(usual) => Fault::Stall(time.unwrap_or(usual)),
            Fault::Delay(_) => Fault::Delay(time.ok_or("a delay needs `millis`")?),
            plain => plain,
        })
    }

    /// A status gives its usual code, and a code its usual status.
    fn error(&self, status: Option<StatusCode>) -> Result<ApiError, String> {
        let is_usual = |code: &&ErrorCode| code.statuses().first() == self.status.as_ref();
        let by_class = |status: StatusCode| {
            if status.is_server_error() {
                &ErrorCode::InternalError
            } else {
                &ErrorCode::BadRequest
            }
        };
        let code = self.code.as_ref().or_else(|| ErrorCode::KNOWN.iter().find(is_usual));
        let code = code.or(status.map(by_class)).ok_or("an error needs a `code` or a `status`")?;
        if status.is_none() && code.statuses().is_empty() {
            return Err(format!(
                "the code {:?} has no usual status, so give a `status`",
                code.as_str()
            ));
        }
        let error =
            ApiError::new(code.clone(), self.message.as_deref().unwrap_or("a queued fault"));
        let error = status.into_iter().fold(error, ApiError::with_status);
        Ok(self
            .retry_after
            .map(Duration::from_secs)
            .into_iter()
            .fold(error, ApiError::with_retry_after))
    }
}
