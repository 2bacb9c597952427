//! Turns a step into a request, and sends it.

use b2_protocol::Operation;
use http::Method;
use serde_json::Value as Json;

use super::guard::Intent;
use super::play::{Play, Played};
use super::request::{Draft, Parameters, basic, plain};
use crate::Source;
use crate::fixture::{Call, EvalError, Scope, Template, is_omitted, to_bytes, to_json};
use crate::wire::{Attempts, Exchange, Purpose, Request};

/// What a step says about its request, with the expressions worked out.
struct Changes {
    method: Option<Method>,
    /// Null for none.
    token: Option<Json>,
    version: String,
    headers: Option<Json>,
    body: Option<bytes::Bytes>,
    query: Option<Json>,
    path: Option<Json>,
    upload_to: Option<Json>,
}

impl Changes {
    fn of(call: &Call, scope: &Scope) -> Result<Self, EvalError> {
        let value = |template: &Option<Template>| {
            let value = template.as_ref().map(|template| template.eval(scope)).transpose()?;
            Ok::<_, EvalError>(value.filter(|value| !is_omitted(value)))
        };
        let json =
            |template| Ok::<_, EvalError>(value(template)?.as_ref().map(to_json).transpose()?);
        let method =
            |name: Json| plain(&name).parse().map_err(|_| format!("{name} is not an HTTP method"));
        Ok(Self {
            method: json(&call.method)?.map(method).transpose()?,
            token: json(&call.token)?,
            version: value(&call.version)?.unwrap_or_else(|| scope.get("version")).to_string(),
            headers: json(&call.headers)?,
            body: value(&call.body)?.as_ref().map(to_bytes).transpose()?,
            query: json(&call.query)?,
            path: json(&call.path)?,
            upload_to: json(&call.upload_to)?,
        })
    }
}

impl<'a> Play<'a> {
    /// Sends the call, again if the server asks for that. There is no exchange if it is cut off.
    pub(super) async fn send(
        &mut self,
        call: &'a Call,
        parameters: &Parameters,
        scope: &mut Scope,
        purpose: Purpose,
    ) -> Played<Option<Exchange>> {
        let at = &call.check.source;
        let mut attempts = Attempts::default();
        loop {
            let mut changes = self.known(Changes::of(call, scope), at)?;
            if let Some(operation) = call.fetches_url_with().filter(|_| changes.upload_to.is_none())
            {
                let token = changes.token.take_if(|token| !token.is_null());
                let fetched = self
                    .fetch_url(operation, parameters, &changes.version, token.as_ref(), at)
                    .await?;
                match fetched.status() {
                    // A server may turn a key away here already.
                    Some(status) if status.is_client_error() && token.is_some() => {
                        return Ok(Some(fetched));
                    }
                    _ if !fetched.succeeded() => return Err(self.failed(&fetched, at)),
                    _ => changes.upload_to = Some(fetched.result().clone()),
                }
            }
            let request = self.draft(call, parameters.clone(), changes).and_then(Draft::finish);
            let request = request.map_err(|why| self.blocked(&why, at, None))?;
            self.clear(call.operation, &request, at).await?;

            if call.cut_off || !call.meanwhile.is_empty() {
                return self.send_in_halves(call, request, scope, purpose).await;
            }
            let exchange = self.line.send(call.operation, request, purpose).await;
            self.observe(&exchange);
            if !self.line.back_off(&exchange, purpose, &mut attempts).await {
                return Ok(Some(exchange));
            }
        }
    }

    async fn send_in_halves(
        &mut self,
        call: &'a Call,
        request: Request,
        scope: &mut Scope,
        purpose: Purpose,
    ) -> Played<Option<Exchange>> {
        let (flight, valve) = self.line.send_half(call.operation, request, purpose).await;
        self.steps(&call.meanwhile, scope, purpose).await?;
        if call.cut_off {
            self.line.cut_off(flight, valve).await;
            return Ok(None);
        }
        valve.open();
        let exchange = self.line.finish(flight).await;
        self.observe(&exchange);
        Ok(Some(exchange))
    }

    async fn fetch_url(
        &mut self,
        operation: Operation,
        upload: &Parameters,
        version: &str,
        token: Option<&Json>,
        at: &Source,
    ) -> Played<Exchange> {
        let name = if operation == Operation::GetUploadUrl { "bucketId" } else { "fileId" };
        let id = upload.get(name).cloned().or_else(|| to_json(&self.given.get(name)).ok());
        let parameters = id.map(|id| (name.to_owned(), id)).into_iter().collect();

        let mut draft =
            Draft::call(Method::POST, &self.login.api_url, version, operation, &parameters);
        draft.set_token(token.map(plain).as_deref().or(self.login.token.as_deref().ok()));
        let request = draft.finish().map_err(|why| self.blocked(&why, at, None))?;
        self.clear(operation, &request, at).await?;
        let exchange = self.line.send_patiently(operation, request, Purpose::SetUp).await;
        self.observe(&exchange);
        Ok(exchange)
    }

    fn draft(
        &self,
        call: &Call,
        mut parameters: Parameters,
        changes: Changes,
    ) -> Result<Draft, String> {
        let Changes { method, token, version, headers, body, query, path, upload_to } = changes;
        let (login, operation) = (self.login, call.operation);
        let is_preflight = method == Some(Method::OPTIONS);
        let method = |ordinary| method.clone().unwrap_or(ordinary);
        let mut take = |name, default| {
            parameters
                .remove(name)
                .map_or_else(|| self.given.get(default).to_string(), |value| plain(&value))
        };
        let mut ordinary_token = login.token.clone().ok();

        let mut draft = match operation {
            Operation::AuthorizeAccount => {
                ordinary_token =
                    Some(basic(&take("applicationKeyId", "keyId"), &take("applicationKey", "key")));
                Draft::call(
                    method(Method::GET),
                    &self.run.target.url,
                    version,
                    operation,
                    &Parameters::new(),
                )
            }
            Operation::DownloadFileByName => {
                let (bucket, name) = (take("bucketName", "bucketName"), take("fileName", ""));
                Draft::download_by_name(
                    method(Method::GET),
                    &login.download_url,
                    &bucket,
                    &name,
                    &parameters,
                )
            }
            Operation::DownloadFileById => Draft::call(
                method(Method::GET),
                &login.download_url,
                version,
                operation,
                &parameters,
            ),
            Operation::UploadFile | Operation::UploadPart => {
                let to = upload_to.unwrap_or_default();
                let field = |name: &str| {
                    to[name].as_str().ok_or_else(|| format!("there is no `{name}` to upload with"))
                };
                ordinary_token = Some(field("authorizationToken")?.to_owned());
                if operation == Operation::UploadFile {
                    parameters.entry("contentType").or_insert("text/plain".into());
                }
                Draft::upload(
                    method(Method::POST),
                    field("uploadUrl")?,
                    &parameters,
                    body.clone().unwrap_or_default(),
                )?
            }
            _ => Draft::call(method(Method::POST), &login.api_url, version, operation, &parameters),
        };

        draft.set_token(
            match &token {
                Some(Json::Null) => None,
                Some(token) => Some(plain(token)),
                None => ordinary_token.filter(|_| !is_preflight),
            }
            .as_deref(),
        );
        draft.chunked = call.chunked;
        draft.body = body.filter(|_| !is_preflight).unwrap_or(draft.body);
        draft.query = query.as_ref().map_or(draft.query, plain);
        draft.path = path.as_ref().map_or(draft.path, plain);
        match headers {
            Some(Json::Object(headers)) => draft.change_headers(&headers),
            Some(_) => return Err("`headers` must be a map".to_owned()),
            None => {}
        }
        Ok(draft)
    }

    /// Refuses a request that could do harm, and holds back one that comes too soon.
    async fn clear(&mut self, operation: Operation, request: &Request, at: &Source) -> Played<()> {
        let mut intent = Intent::of(operation, request);
        self.ledger.complete(&mut intent, request);
        let verdict = self.run.guard().allow(&intent, self.given.now());
        verdict.map_err(|why| self.blocked(&format!("the runner will not {why}"), at, None))?;

        if let Some(left) = self.ledger.expect(&intent, self.run.options.pause) {
            self.job.step_aside(self.run.options.interrupt.sleep(left)).await;
        }
        self.unless_interrupted()
    }

    fn observe(&mut self, exchange: &Exchange) {
        self.record.trace(exchange, self.version, &self.run.wire);
        self.ledger.observe(exchange, self.version, &mut self.run.guard());
    }
}
