//! Judges whole messages: methods, statuses and headers, and from there their fields.

use http::header::{CONTENT_TYPE, RETRY_AFTER};
use http::{HeaderMap, Method, StatusCode};

use super::violation::Path;
use super::walk::Judge;
use super::{Location, Side};
use crate::model::{self, Kind};
use crate::types::ContentRange;
use crate::wire::json::Json;
use crate::wire::lift::{self, Lifted};
use crate::{ErrorCode, route, rules};

impl Judge<'_> {
    /// Gives the request's parameters, if they are known.
    pub(super) fn request<'a, B>(
        &mut self,
        request: &'a http::Request<B>,
        body: &'a [u8],
    ) -> Option<Json<'a>> {
        let operation = self.context.operation;
        if let Some((rule, message)) = route::wrong_method(operation, request.method()) {
            self.report(rule, Location::Message, message);
            return None;
        }
        let is_in_body = request.method() == Method::POST && !operation.is_upload();
        let is_unknown = is_in_body && !self.context.has_body(Side::Request);
        if is_unknown
            || operation.model().kind == Kind::LogIn
            || request.method() == Method::OPTIONS
        {
            return None;
        }
        if let Some((rule, names)) = operation.model().request.forbidden_headers {
            for name in names.iter().filter(|name| request.headers().contains_key(**name)) {
                self.report(rule, Location::Header((*name).to_owned()), "is not allowed here");
            }
        }
        let parameters = self.fields_of(lift::request(operation, request, body))?;
        self.parameters(&parameters);
        Some(parameters)
    }

    pub(super) fn parameters(&mut self, parameters: &Json<'_>) {
        self.message(parameters, self.context.operation.model().request, rules::REQUEST_FIELD_TYPE);
    }

    /// `None` if the message as a whole could not be read.
    fn fields_of<'a>(&mut self, lifted: Lifted<'a>) -> Option<Json<'a>> {
        let is_readable = lifted.flaws.iter().all(|flaw| flaw.location != Location::Message);
        for flaw in lifted.flaws {
            self.report(flaw.rule, flaw.location, flaw.message);
        }
        is_readable.then_some(Json::Object(lifted.fields))
    }

    /// `body` is `None` after a HEAD.
    pub(super) fn response<B>(
        &mut self,
        response: &http::Response<B>,
        body: Option<&[u8]>,
        parameters: Option<&Json<'_>>,
    ) {
        let (status, headers) = (response.status(), response.headers());
        let body = body.filter(|_| self.context.has_body(Side::Response));
        let is_download = self.context.operation.is_download();
        match status.as_u16() {
            200 | 206 if is_download => self.download(status, headers, parameters),
            200 => {
                self.json_media_type(headers);
                body.into_iter().for_each(|body| self.success_body(body, parameters));
            }
            400.. => {
                self.retry_after(headers);
                let is_from_b2 = body.is_some_and(|body| self.error_body(body, Some(status)));
                if is_from_b2 && headers.contains_key(CONTENT_TYPE) {
                    self.json_media_type(headers);
                }
            }
            // Interim answers, and those of a cache, are not B2's.
            ..200 | 304 => {}
            _ => self.report(
                rules::WIRE_SUCCESS_STATUS,
                Location::Message,
                format!("the status is {}", status.as_u16()),
            ),
        }
    }

    fn json_media_type(&mut self, headers: &HeaderMap) {
        let found =
            headers.get(CONTENT_TYPE).map(|value| String::from_utf8_lossy(value.as_bytes()));
        let media_type =
            found.as_deref().and_then(|value| value.split(';').next()).unwrap_or_default();
        if !media_type.trim().eq_ignore_ascii_case("application/json") {
            let message = found.map_or("is missing".to_owned(), |found| {
                format!("must be application/json, but is {}", Json::Text(found))
            });
            self.report(
                rules::WIRE_JSON_CONTENT_TYPE,
                Location::Header("Content-Type".to_owned()),
                message,
            );
        }
    }

    pub(super) fn success_body(&mut self, body: &[u8], parameters: Option<&Json<'_>>) {
        let model = self.context.operation.model();
        let fields = match &model.paging {
            Some(paging) => self.page(paging, body, parameters),
            None => Json::parse_object(body).map(Json::Object),
        };
        match fields {
            Ok(fields) => self.success(&fields, parameters),
            Err(message) => self.report(model.response_rule, Location::Message, message),
        }
    }

    fn success(&mut self, fields: &Json<'_>, parameters: Option<&Json<'_>>) {
        let model = self.context.operation.model();
        self.message(fields, model.response, model.response_rule);
        for name in model.echo {
            if let Some((sent, got)) =
                parameters.and_then(|parameters| parameters.get(name)).zip(fields.get(name))
                && sent.kind() == got.kind()
                && sent != got
            {
                self.fault(
                    model.response_rule,
                    &Path::Field(&Path::Root, name),
                    format_args!("is {got}, but the request has {sent}"),
                );
            }
        }
    }

    fn download(&mut self, status: StatusCode, headers: &HeaderMap, parameters: Option<&Json<'_>>) {
        let Some(fields) = self.fields_of(lift::response(&model::DOWNLOAD, headers)) else {
            return;
        };
        self.success(&fields, parameters);
        let range = fields.text_of("contentRange").map(str::parse::<ContentRange>);
        let length = fields.number_of("contentLength");
        let message = match range {
            None if status == StatusCode::PARTIAL_CONTENT => "is missing from a 206",
            Some(Ok(range)) if length.is_some_and(|length| length != range.length()) => {
                "does not agree with Content-Length"
            }
            Some(Ok(range)) if status == StatusCode::OK && !range.is_whole() => {
                "covers a part of the file, but the status is 200"
            }
            _ => return,
        };
        self.report(
            rules::DOWNLOAD_CONTENT_RANGE,
            Location::Header("Content-Range".to_owned()),
            message,
        );
    }

    fn retry_after(&mut self, headers: &HeaderMap) {
        if headers
            .get(RETRY_AFTER)
            .is_some_and(|value| !value.to_str().is_ok_and(|text| text.parse::<u64>().is_ok()))
        {
            self.report(
                rules::ERROR_RETRY_AFTER,
                Location::Header("Retry-After".to_owned()),
                "is not a whole number of seconds",
            );
        }
    }

    /// Whether the body is JSON that the service itself wrote.
    pub(super) fn error_body(&mut self, body: &[u8], status: Option<StatusCode>) -> bool {
        let may_be_proxy = status.is_some_and(|status| {
            status.is_server_error() || [408, 429].contains(&status.as_u16())
        });
        let fields = match Json::parse_object(body).map(Json::Object) {
            Ok(fields) if may_be_proxy && fields.get("code").is_none() => return false,
            Ok(fields) => fields,
            Err(_) if may_be_proxy => return false,
            Err(_) if status.is_some() && is_html(body) => {
                self.report(rules::ERROR_HTML, Location::Message, "the body is an HTML page");
                return false;
            }
            Err(message) => {
                self.report(rules::ERROR_BODY, Location::Message, message);
                return false;
            }
        };
        self.message(&fields, &model::ERROR_BODY, rules::ERROR_BODY);

        let (sent, stated) =
            (status.map(|status| u64::from(status.as_u16())), fields.number_of("status"));
        if let Some((sent, stated)) = sent.zip(stated).filter(|(sent, stated)| sent != stated) {
            self.report(
                rules::ERROR_STATUS,
                Location::field("status"),
                format!("is {stated}, but the HTTP status is {sent}"),
            );
        }
        let code = ErrorCode::from(fields.text_of("code").unwrap_or_default());
        if let (Some(status), Some(usual)) = (sent.or(stated), code.statuses().first())
            && !code.statuses().iter().any(|&known| u64::from(known) == status)
        {
            self.report(
                rules::ERROR_CODE_STATUS,
                Location::field("code"),
                format!("`{code}` comes with {usual}, not {status}"),
            );
        }
        true
    }
}

fn is_html(body: &[u8]) -> bool {
    let body = body.trim_ascii_start();
    ["<!doctype html", "<html"].iter().any(|start| {
        body.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start.as_bytes()))
    })
}
