//! The faults that make or change a response.

use b2_protocol::Route;
use b2_protocol::model::Paging;
use http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use http::{HeaderValue, Method, Request, Response, StatusCode};
use serde_json::Value;

use super::fault::Fault;
use super::news;
use crate::Body;

/// A response of B2's front proxy.
pub(crate) fn bare_response(status: StatusCode, is_html: bool) -> Response<Body> {
    let mut response = Response::new(Body::default());
    *response.status_mut() = status;
    if is_html {
        let page = format!(
            "<html><head><title>{status}</title></head><body><h1>{status}</h1></body></html>\n"
        );
        *response.body_mut() = page.into_bytes().into();
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static("text/html"));
    }
    response
}

/// The success with this fault, if it has anything for the fault to work on. `first_name` gives the
/// first name in a bucket from some name on.
pub(crate) fn spoil(
    fault: &Fault,
    route: Route,
    request: &Request<Vec<u8>>,
    success: &Response<Body>,
    first_name: impl Fn(&str, &str) -> Option<String>,
) -> Option<Response<Body>> {
    let (body, model) = (success.body(), route.operation.model());
    if body.len() == 0 || request.method() == Method::HEAD {
        return None;
    }
    let edit = |change: &dyn Fn(&mut Value) -> Option<()>| {
        let original: Value = serde_json::from_slice(&body.clone().into_bytes()).ok()?;
        let mut json = original.clone();
        change(&mut json)?;
        (json != original).then(|| Body::from(json.to_string().into_bytes()))
    };
    let size = || model.paging.as_ref().and_then(|it| parameter(request, it.size)?.parse().ok());
    let spoiled = match fault {
        Fault::CutOff => body.cut_off(),
        Fault::FlipByte => body.with_flipped_byte(),
        Fault::ShortPage => edit(&|page| {
            let paging = model.paging.as_ref()?;
            let half = page[paging.items].as_array()?.len() / 2;
            end_page(page, paging, Some(half).filter(|half| *half > 0)?)
        })?,
        Fault::EmptyPage => edit(&|page| {
            let paging = model.paging.as_ref()?;
            end_page(page, paging, 0)?;
            let is_new =
                |(start, next): &(&str, &str)| parameter(request, start) != text(&page[next]);
            paging.cursors.iter().any(is_new).then_some(())
        })?,
        Fault::CursorInFolder => edit(&|page| {
            let paging = model.paging.as_ref()?;
            let at =
                page[paging.items].as_array()?.iter().rposition(|it| it["action"] == "folder")?;
            let folder = text(&page[paging.items][at]["fileName"])?;
            let start = parameter(request, "startFileName").unwrap_or_default();
            let inside = first_name(&parameter(request, "bucketId")?, &folder);
            end_page(page, paging, at)?;
            page["nextFileName"] = inside.filter(|it| *it > folder && *it > start)?.into();
            Some(())
        })?,
        Fault::NewAction => edit(&|json| news::change_action(json, model))?,
        Fault::NewFields => edit(&|json| news::add_fields(json, model.response))?,
        Fault::NewValues => edit(&|json| news::add_values(json, model, size()))?,
        Fault::NewEntry => edit(&|page| news::add_entry(page, model, size()))?,
        _ => return None,
    };
    let length = if matches!(fault, Fault::CutOff) { body.len() } else { spoiled.len() };
    let mut response = success.clone().map(|_| spoiled);
    response.headers_mut().insert(CONTENT_LENGTH, length.into());
    Some(response)
}

/// Keeps so many entries, and points the cursor at the next. `nextFileName` has its `fileName`.
fn end_page(page: &mut Value, paging: &Paging, kept: usize) -> Option<()> {
    let entries = page[paging.items].as_array_mut()?;
    let next = entries.get(kept)?.as_object()?.clone();
    entries.truncate(kept);
    for (_, cursor) in paging.cursors {
        let name = cursor.strip_prefix("next")?;
        page[cursor] = next.iter().find(|(field, _)| field.eq_ignore_ascii_case(name))?.1.clone();
    }
    Some(())
}

/// From the JSON or the query.
fn parameter(request: &Request<Vec<u8>>, name: &str) -> Option<String> {
    if request.method() == Method::POST {
        return text(&serde_json::from_slice::<Value>(request.body()).ok()?[name]);
    }
    let mut pairs = request.uri().query()?.split('&').filter_map(|pair| pair.split_once('='));
    Some(b2_protocol::percent::decode(pairs.find(|pair| pair.0 == name)?.1).ok()?.into_owned())
}

fn text(value: &Value) -> Option<String> {
    (!value.is_null()).then(|| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
}
