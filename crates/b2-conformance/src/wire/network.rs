//! HTTP and HTTPS.

use std::error::Error as StdError;
use std::sync::Arc;

use hyper_rustls::HttpsConnectorBuilder;
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use rustls::{ClientConfig, RootCertStore};

use super::transport::read;
use super::{Fault, Transport};
use crate::Error;

impl Transport {
    pub(crate) fn network(needs_roots: bool) -> Result<Self, Error> {
        let mut tcp = HttpConnector::new();
        tcp.enforce_http(false);
        tcp.set_nodelay(true);
        let builder = HttpsConnectorBuilder::new().with_tls_config(tls(needs_roots)?);
        let connector = builder.https_or_http().enable_http1().wrap_connector(tcp);

        Ok(Self(Arc::new(move || {
            let mut builder = Client::builder(TokioExecutor::new());
            let client = builder.http1_title_case_headers(true).build(connector.clone());
            Arc::new(move |request, limit| {
                let host = request.uri().authority().map(ToString::to_string).unwrap_or_default();
                let response = client.request(request);
                Box::pin(async move {
                    match response.await {
                        Ok(response) => read(response, limit).await,
                        Err(error) if error.is_connect() => {
                            Err(Fault::Unreachable(format!("{host}: {}", root_cause(&error))))
                        }
                        Err(error) => Err(Fault::Broken(root_cause(&error))),
                    }
                })
            })
        })))
    }
}

fn tls(needs_roots: bool) -> Result<ClientConfig, Error> {
    let found = rustls_native_certs::load_native_certs();
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(found.certs);
    if needs_roots && roots.is_empty() {
        let why = found.errors.first().map(|error| format!(" ({error})")).unwrap_or_default();
        let advice = "set SSL_CERT_FILE to a PEM file of them";
        return Err(Error::input(format!("there are no root certificates{why}; {advice}")));
    }
    // Naming the provider keeps working in a build where another crate enables a second one.
    #[allow(deprecated, reason = "the alternative, aws-lc, is a far heavier build")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let builder =
        ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
    let builder = builder.map_err(|error| Error::input(format!("cannot set up TLS: {error}")))?;
    Ok(builder.with_root_certificates(roots).with_no_client_auth())
}

fn root_cause(mut error: &dyn StdError) -> String {
    while let Some(source) = error.source() {
        error = source;
    }
    error.to_string()
}
