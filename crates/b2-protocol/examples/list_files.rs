//! A client that pages through a bucket. Any HTTP library would do in place of `ureq`, which is
//! built here without TLS.
//!
//! ```sh
//! export B2_TEST_APPLICATION_KEY_ID=key-id B2_TEST_APPLICATION_KEY=key
//! cargo run -p b2-protocol --example list_files -- http://127.0.0.1:8180 BUCKET_ID
//! ```

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;
use std::time::Duration;
use std::{env, thread};

use b2_protocol::operations::{authorize_account, list_file_names};
use b2_protocol::prelude::*;
use b2_protocol::{ApiVersion, NextAction, Operation, ResponseError};

const VERSION: ApiVersion = ApiVersion::V4;
const MOST_REPEATS: u32 = 4;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let run = || {
        let [_, url, bucket_id] = &env::args().collect::<Vec<_>>()[..] else {
            return Err("usage: list_files URL BUCKET_ID".into());
        };
        let variable = |name| env::var(name).map_err(|_| format!("{name} is not set"));
        let key_id = variable("B2_TEST_APPLICATION_KEY_ID")?;
        let key = variable("B2_TEST_APPLICATION_KEY")?;
        let credentials = authorize_account::Request::new(key_id.into(), key.into());
        let request = list_file_names::Request::new(bucket_id.as_str().into());
        list(url, &credentials, request, &mut io::stdout())
    };
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// Writes the size and the name of each file.
pub(crate) fn list(
    url: &str,
    credentials: &authorize_account::Request,
    first_page: list_file_names::Request,
    out: &mut impl Write,
) -> Result<()> {
    let config = ureq::Agent::config_builder()
        // B2's errors have bodies, which say what to do next.
        .http_status_as_error(false)
        .timeout_global(Some(Duration::from_secs(60)))
        .proxy(None);
    let agent = config.build().new_agent();
    let send = |request| -> Result<http::Response<Vec<u8>>> {
        let (head, mut body) = agent.run(request)?.into_parts();
        Ok(http::Response::from_parts(head, body.read_to_vec()?))
    };
    let log_in = || -> Result<authorize_account::Response> {
        let response = send(credentials.to_http(url, VERSION)?)?;
        Ok(JsonResponse::from_http(&response, VERSION)?)
    };

    let mut session = log_in()?;
    let (mut next, mut repeats) = (Some(first_page), 0);
    while let Some(request) = &next {
        let api_url = &session.api_info.storage_api.api_url;
        let response = send(request.to_http(api_url, &session.authorization_token, VERSION)?)?;
        match list_file_names::Response::from_http(&response, VERSION) {
            Ok(page) => {
                for file in &page.files {
                    writeln!(out, "{:>12} {:?}", file.content_length, file.file_name.as_str())?;
                }
                (next, repeats) = (request.next_page(&page), 0);
            }
            Err(ResponseError::Api(error)) if repeats < MOST_REPEATS => {
                match error.next_action(Operation::ListFileNames) {
                    NextAction::Reauthorize => session = log_in()?,
                    NextAction::BackOff => thread::sleep(error.back_off(repeats)),
                    _ => return Err(error.into()),
                }
                repeats += 1;
            }
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}
