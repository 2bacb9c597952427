//! The certificate authority of one run.

use std::net::{IpAddr, Ipv6Addr};
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use rcgen::{
    BasicConstraints, CertificateParams, CertifiedIssuer, CidrSubnet, DistinguishedName, DnType,
    ExtendedKeyUsagePurpose, GeneralSubtree, IsCa, KeyPair, KeyUsagePurpose, NameConstraints,
};
use time::OffsetDateTime;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::pki_types::PrivatePkcs8KeyDer;
use tokio_rustls::rustls::{ServerConfig, crypto};

use crate::hosts::{BACKBLAZE_DOMAINS, is_backblaze};

const LIFE: Duration = Duration::from_hours(72);

/// For a client whose clock is behind, as in a virtual machine.
const BACKDATING: Duration = Duration::from_hours(1);

/// A certificate authority for [`Builder::tls`](crate::Builder::tls).
///
/// It lives for three days, and can vouch only for loopback and for Backblaze's host names. Its private
/// key stays in memory, and nothing gives it out. Have one client trust it, and never a whole system.
#[derive(Clone)]
pub struct Authority(Arc<Keys>);

struct Keys {
    issuer: CertifiedIssuer<'static, KeyPair>,
    server_key: KeyPair,
    made: OffsetDateTime,
}

impl Authority {
    /// Makes a new one.
    ///
    /// # Errors
    ///
    /// If the system gives no random numbers.
    pub fn new() -> io::Result<Self> {
        let make = || {
            let made = OffsetDateTime::now_utc();
            // Clients find an authority by its name, and one may trust those of several emulators.
            let mut params =
                params(&format!("b2-emulator authority {:08x}", fastrand::u32(..)), made);
            params.is_ca = IsCa::Ca(BasicConstraints::Constrained(0));
            params.key_usages = vec![KeyUsagePurpose::KeyCertSign];
            let names = ["localhost"].into_iter().chain(BACKBLAZE_DOMAINS);
            let loopback = [
                CidrSubnet::from_v4_prefix([127, 0, 0, 0], 8),
                CidrSubnet::from_v6_prefix(Ipv6Addr::LOCALHOST.octets(), 128),
            ];
            let names = names.map(|name| GeneralSubtree::DnsName(name.to_owned()));
            let permitted_subtrees = names.chain(loopback.map(GeneralSubtree::IpAddress)).collect();
            params.name_constraints =
                Some(NameConstraints { permitted_subtrees, excluded_subtrees: Vec::new() });
            let issuer = CertifiedIssuer::self_signed(params, KeyPair::generate()?)?;
            Ok(Keys { issuer, server_key: KeyPair::generate()?, made })
        };
        make()
            .map(|keys| Self(Arc::new(keys)))
            .map_err(|error: rcgen::Error| io::Error::other(error))
    }

    /// Its certificate, for a client to trust.
    pub fn certificate_pem(&self) -> String {
        self.0.issuer.pem()
    }

    /// Serves a certificate for the usual names, and for `host` if the authority can vouch for that.
    pub(crate) fn acceptor(&self, host: &str) -> io::Result<TlsAcceptor> {
        let Keys { issuer, server_key, made } = &*self.0;
        let mut names = Vec::from(["localhost", "127.0.0.1", "::1"].map(str::to_owned));
        names.extend(BACKBLAZE_DOMAINS.map(|domain| format!("*.{domain}")));
        let is_ours = is_backblaze(host) || host.parse().is_ok_and(|it: IpAddr| it.is_loopback());
        if is_ours && !names.iter().any(|name| name == host) {
            names.push(host.to_owned());
        }
        let mut params = params("b2-emulator", *made);
        params.subject_alt_names =
            CertificateParams::new(names).map_err(io::Error::other)?.subject_alt_names;
        params.is_ca = IsCa::ExplicitNoCa;
        params.key_usages = vec![KeyUsagePurpose::DigitalSignature];
        params.use_authority_key_identifier_extension = true;
        let certificate = params.signed_by(server_key, issuer).map_err(io::Error::other)?;

        let key = PrivatePkcs8KeyDer::from(server_key.serialize_der()).into();
        #[allow(deprecated, reason = "the alternative, aws-lc, is a far heavier build")]
        let provider = Arc::new(crypto::ring::default_provider());
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .and_then(|config| {
                config.with_no_client_auth().with_single_cert(vec![certificate.into()], key)
            });
        Ok(Arc::new(config.map_err(io::Error::other)?).into())
    }
}

fn params(name: &str, made: OffsetDateTime) -> CertificateParams {
    let mut params = CertificateParams::default();
    params.distinguished_name = DistinguishedName::new();
    params.distinguished_name.push(DnType::CommonName, name);
    params.serial_number = Some(fastrand::u64(1..).into());
    (params.not_before, params.not_after) = (made - BACKDATING, made + LIFE);
    params.extended_key_usages = vec![ExtendedKeyUsagePurpose::ServerAuth];
    params
}

impl fmt::Debug for Authority {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Authority").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use tokio_rustls::rustls::RootCertStore;
    use tokio_rustls::rustls::client::verify_server_cert_signed_by_trust_anchor as verify;
    use tokio_rustls::rustls::pki_types::UnixTime;

    use super::*;

    /// As if its key had got out.
    #[test]
    fn it_cannot_vouch_for_another_name() {
        let Keys { issuer, server_key, made } = &*Authority::new().unwrap().0;
        let mut roots = RootCertStore::empty();
        roots.add(issuer.der().clone()).unwrap();
        #[allow(deprecated, reason = "as above")]
        let algorithms = crypto::ring::default_provider().signature_verification_algorithms.all;
        let is_trusted = |name: &str| {
            let mut params = params("leaf", *made);
            params.subject_alt_names =
                CertificateParams::new([name.to_owned()]).unwrap().subject_alt_names;
            let certificate = params.signed_by(server_key, issuer).unwrap();
            verify(&certificate.der().try_into().unwrap(), &roots, &[], UnixTime::now(), algorithms)
                .is_ok()
        };
        assert_eq!(["f000.backblazeb2.com", "127.9.9.9", "::1"].map(is_trusted), [true; 3]);
        assert_eq!(
            ["example.com", "notbackblaze.com", "192.0.2.1", "::2"].map(is_trusted),
            [false; 4]
        );
    }
}
