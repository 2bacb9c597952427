//! Calls, tokens and repeats. It takes no logic from `b2-protocol`, so that the two are not wrong together.

use std::env;
use std::io::Read;
use std::sync::Mutex;
use std::thread::sleep;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use http::{HeaderMap, Request};
use serde_json::{Value, json};

use crate::habit::Habit::{self, *};

pub(crate) struct Api {
    habits: Vec<Habit>,
    agent: ureq::Agent,
    session: Mutex<Value>,
}

/// The status is 0 if no response came.
#[derive(Default)]
pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Vec<u8>,
    pub(crate) is_cut: bool,
    pub(crate) json: Value,
    /// An earlier try may have taken effect.
    pub(crate) is_repeat: bool,
}

impl Reply {
    pub(crate) fn code(&self) -> &str {
        text(&self.json["code"])
    }

    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    pub(crate) fn ok(self) -> Result<Self> {
        ensure!((200..300).contains(&self.status), "got {} {}", self.status, self.code());
        Ok(self)
    }
}

pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub(crate) fn variable(name: &str) -> Result<String> {
    env::var(format!("B2_TEST_{name}")).with_context(|| format!("B2_TEST_{name} is not set"))
}

impl Api {
    pub(crate) fn new(habits: Vec<Habit>) -> Result<Self> {
        let agent = match () {
            () if habits.contains(&HasNoUserAgent) => "",
            () if habits.contains(&HasNoVersion) => "sample client",
            () => "sample-client/1.0",
        };
        let config = ureq::Agent::config_builder().http_status_as_error(false).proxy(None);
        let api = Self {
            habits,
            agent: config.user_agent(agent).build().into(),
            session: Mutex::default(),
        };
        api.renew(&Value::Null).map(|()| api)
    }

    pub(crate) fn has(&self, habit: Habit) -> bool {
        self.habits.contains(&habit)
    }

    pub(crate) fn session(&self) -> Value {
        self.session.lock().expect("no worker panics").clone()
    }

    pub(crate) fn send(&self, request: http::request::Builder, body: &[u8]) -> Reply {
        let has_body = request.method_ref().is_some_and(|method| method == "POST");
        let sent = match has_body {
            true => request.body(body).ok().and_then(|it| self.agent.run(it).ok()),
            false => request.body(()).ok().and_then(|it| self.agent.run(it).ok()),
        };
        let Some((head, content)) = sent.map(|response| response.into_parts()) else {
            return Reply::default();
        };
        let mut body = Vec::new();
        let is_cut = content.into_reader().read_to_end(&mut body).is_err();
        let json = serde_json::from_slice(&body).unwrap_or_default();
        Reply {
            status: head.status.as_u16(),
            headers: head.headers,
            body,
            is_cut,
            json,
            is_repeat: false,
        }
    }

    pub(crate) fn tries(&self) -> u32 {
        match () {
            () if self.has(LogsInForEver) => u32::MAX,
            () if self.has(TwoTriesOnly) => 2,
            () => 5,
        }
    }

    /// For the flaws that any failure can show.
    pub(crate) fn can_read(&self, reply: &Reply, is_head: bool) -> Result<()> {
        let has_no_json = reply.status >= 400 && reply.json.is_null() && !is_head;
        ensure!(!(self.has(NeedsJsonErrors) && has_no_json), "the error is not JSON");
        ensure!(!(self.has(RejectsNewCodes) && reply.code() == "something_new"), "unknown code");
        Ok(())
    }

    pub(crate) fn wait(&self, reply: &Reply, earlier_waits: u32) {
        let asked = reply.header("retry-after").and_then(|it| it.parse().ok());
        let step = f64::from(1 << earlier_waits.min(6));
        sleep(Duration::from_secs_f64(match asked.filter(|_| !self.has(IgnoresRetryAfter)) {
            Some(seconds) => seconds,
            None if self.has(HangsWhenBusy) => 600.0,
            None if self.has(NeverWaits) => 0.0,
            None if self.has(ShortJitteredWaits) => step * (0.1 + 0.1 * fastrand::f64()),
            None => step,
        }));
    }

    /// Gives the last reply. `attempt` is given the session, of which a log-in has none.
    pub(crate) fn retry(
        &self,
        is_log_in: bool,
        is_head: bool,
        attempt: impl Fn(&Value) -> Reply,
    ) -> Result<Reply> {
        let (mut is_repeat, mut left) = (false, self.tries());
        let gives_up = self.has(if is_log_in { NeverRepeatsLogIn } else { NeverRepeatsCalls });
        loop {
            let session = if is_log_in { Value::Null } else { self.session() };
            let reply = Reply { is_repeat, ..attempt(&session) };
            self.can_read(&reply, is_head)?;
            left -= 1;
            match reply.status {
                _ if left == 0 => return Ok(reply),
                401 if !is_log_in && self.wants_a_log_in(&reply) => self.renew(&session)?,
                401 if self.has(RepeatsWithOldToken) => {}
                403 if self.has(RepeatsAtACap) => self.wait(&reply, 0),
                0 | 500 if self.has(StopsAtUnclearFailures) => return Ok(reply),
                0 | 408 | 429 | 500.. if !gives_up => self.wait(&reply, self.tries() - left - 1),
                _ => return Ok(reply),
            }
            is_repeat = true;
        }
    }

    fn wants_a_log_in(&self, reply: &Reply) -> bool {
        match reply.code() {
            _ if self.has(NeverLogsInAgain) || self.has(RepeatsWithOldToken) => false,
            "" => !self.has(NeedsACodeToLogIn),
            "bad_auth_token" => !self.has(KnowsOnlyExpiredTokens),
            code => code == "expired_auth_token",
        }
    }

    /// Logs in, unless another worker has replaced the `old` session already.
    fn renew(&self, old: &Value) -> Result<()> {
        let mut session = self.session.lock().expect("no worker panics");
        if *session != *old && !self.has(LogsInForEachCall) {
            return Ok(());
        }
        let pair = format!("{}:{}", variable("APPLICATION_KEY_ID")?, variable("APPLICATION_KEY")?);
        let (basic, host) =
            (format!("Basic {}", BASE64_STANDARD.encode(pair)), variable("ENVIRONMENT")?);
        let request = || Request::get(format!("{host}/b2api/v2/b2_authorize_account"));
        let reply =
            self.retry(true, false, |_| self.send(request().header("authorization", &basic), &[]));
        *session = self.decode(reply?.ok()?)?;
        if self.has(CallsTheLogInHost) {
            session["apiUrl"] = host.into();
        }
        if self.has(DownloadsFromTheApiHost) {
            session["downloadUrl"] = session["apiUrl"].clone();
        }
        if self.has(TakesKeyIdForAccountId) {
            session["accountId"] = variable("APPLICATION_KEY_ID")?.into();
        }
        Ok(())
    }

    pub(crate) fn try_call(&self, operation: &str, body: &Value) -> Result<Reply> {
        self.retry(false, false, |session| {
            let request =
                Request::post(format!("{}/b2api/v2/{operation}", text(&session["apiUrl"])));
            let request = request.header("authorization", text(&session["authorizationToken"]));
            self.send(request, body.to_string().as_bytes())
        })
    }

    pub(crate) fn call(&self, operation: &str, body: Value) -> Result<Value> {
        self.decode(self.try_call(operation, &body)?.ok().context(operation.to_owned())?)
    }

    fn decode(&self, Reply { json, .. }: Reply) -> Result<Value> {
        let new = json!("somethingNew");
        let mut capabilities = json["allowed"]["capabilities"].as_array().into_iter().flatten();
        let mut files = json["files"].as_array().into_iter().flatten();
        if self.has(RejectsNewFields) && json.get(text(&new)).is_some()
            || self.has(RejectsNewCapabilities) && capabilities.any(|it| *it == new)
            || self.has(RejectsNewActions) && files.any(|file| file["action"] == new)
        {
            bail!("cannot decode the response");
        }
        Ok(json)
    }
}
