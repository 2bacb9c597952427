//! A routed request, as the operations and CORS see it.

use std::sync::Arc;

use b2_protocol::prelude::*;
use b2_protocol::types::AuthToken;
use b2_protocol::validate::{self, Context, Violation};
use b2_protocol::{ApiError, ApiVersion, Route, Rule, Wording};
use http::{Request, Response, Uri};

use crate::auth::AppKey;
use crate::hosts::{Arrival, Role};
use crate::state::State;
use crate::{Body, Outcome};

/// A request without its body.
pub(crate) type Head = Request<[u8; 0]>;

#[derive(Clone, Copy)]
pub(crate) struct Exchange<'a> {
    pub(crate) state: &'a State,
    pub(crate) head: &'a Head,
    pub(crate) route: Route,
    pub(crate) arrival: Arrival,
}

impl Exchange<'_> {
    /// Authorizes, validates and decodes a JSON call.
    pub(crate) fn admit<Q: JsonRequest>(
        self,
        json: &Request<Vec<u8>>,
    ) -> Outcome<(Arc<AppKey>, Q)> {
        let key = self.state.account().caller(self.token().as_ref())?;
        key.scope.permit_operation(self.route.operation)?;
        self.validate(json)?;
        let request = Q::from_http(json, self.route.version)?;
        key.scope.permit(&request, self.route.version)?;
        Ok((key, request))
    }

    pub(crate) fn reply(self, response: impl JsonResponse) -> Outcome<Response<Body>> {
        Ok(response.to_http(self.route.version)?.map(Body::from))
    }

    /// Makes every check of the spec that needs no state.
    pub(crate) fn validate(self, request: &Request<impl AsRef<[u8]>>) -> Outcome<()> {
        let Route { operation, version, .. } = self.route;
        // The spec is silent on locks, encryption and notifications in v1 requests. They are
        // honoured here, so they are held to the rules of v2, whose requests are otherwise the same.
        let context = Context::new(operation, version.max(ApiVersion::V2))
            .profile(self.state.settings.profile);
        let violations = validate::request(&context, request);
        violations.iter().find_map(refusal).map_or(Ok(()), Err)
    }

    pub(crate) fn token(self) -> Option<AuthToken> {
        AuthToken::from_request(self.head)
    }

    /// The start of the URLs that a response gives for calls of this kind.
    pub(crate) fn base_url(self, role: Role) -> String {
        let given = self.state.settings.public_url.clone();
        given.unwrap_or_else(|| self.arrival.origin_for(role, self.head))
    }
}

/// In B2's words, where a program matches them.
fn refusal(violation: &Violation) -> Option<ApiError> {
    let described = violation.refusal()?;
    let wording = wording_of(violation.rule);
    Some(wording.map_or(described, |wording| violation.rule.refuse(wording.text())))
}

pub(crate) fn wording_of(rule: &Rule) -> Option<&'static Wording> {
    Wording::all().iter().copied().find(|wording| wording.rules().contains(&rule))
}

/// The id of the bucket or large file in an upload URL.
pub(crate) fn upload_target(uri: &Uri) -> &str {
    uri.path().split('/').nth(4).unwrap_or_default()
}
