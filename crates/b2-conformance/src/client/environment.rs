//! The variables that the command gets, and those that it does not inherit.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::sync::LazyLock;

use regex_lite::Regex;

const PROXIES: [&str; 3] = ["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY"];
const CERTIFICATES: [&str; 5] = [
    "SSL_CERT_FILE",
    "REQUESTS_CA_BUNDLE",
    "CURL_CA_BUNDLE",
    "NODE_EXTRA_CA_CERTS",
    "RESTIC_CACERT",
];
/// Every run has a value of its own here, by which its processes are known.
pub(super) const SCRATCH: &str = "B2_TEST_SCRATCH";

/// Whatever is named after B2, and the keys with which programs reach its S3 API or an rclone remote.
static OF_AN_ACCOUNT: LazyLock<Regex> = LazyLock::new(|| {
    let others = "^AWS_.*(KEY|TOKEN)|^RCLONE_.*_(KEY|ACCOUNT|KEY_ID)$|APP(LICATION)?_?KEY";
    Regex::new(&format!("(?i)(^|_)(B2|BB2|BACKBLAZE[A-Z0-9]*)(_|$)|{others}")).expect("it is valid")
});
static NAMES_A_SECRET: LazyLock<Regex> =
    LazyLock::new(|| Regex::new("(?i)KEY|SECRET|TOKEN|PASS").expect("it is valid"));
static APPLICATION_KEY: LazyLock<Regex> =
    LazyLock::new(|| Regex::new("K00[0-9][A-Za-z0-9+/]{27}").expect("it is valid"));

/// What this process has that could lead a client to a real account.
#[derive(Default)]
pub(super) struct Withheld {
    pub(super) names: Vec<OsString>,
    pub(super) secrets: Vec<String>,
}

impl Withheld {
    pub(super) fn from_this_process() -> Self {
        Self::among(env::vars_os())
    }

    fn among(variables: impl Iterator<Item = (OsString, OsString)>) -> Self {
        let variables = Vec::from_iter(variables);
        let texts =
            || variables.iter().map(|(name, it)| (name.to_string_lossy(), it.to_string_lossy()));
        let mut secrets = Vec::new();
        for (name, value) in texts() {
            secrets.extend(APPLICATION_KEY.find_iter(&value).map(|key| key.as_str().to_owned()));
            if OF_AN_ACCOUNT.is_match(&name) && NAMES_A_SECRET.is_match(&name) && value.len() >= 8 {
                secrets.push(value.into_owned());
            }
        }
        // Such as a URL that has the key in it.
        let is_withheld = |name: &str, value: &str| {
            OF_AN_ACCOUNT.is_match(name)
                || secrets.iter().any(|it| value == it || it.len() >= 20 && value.contains(it))
        };
        let named =
            variables.iter().zip(texts()).filter(|(_, (name, value))| is_withheld(name, value));
        let mut names = Vec::from_iter(named.map(|((name, _), _)| name.clone()));
        names.sort();
        Self { names, secrets }
    }
}

/// Hides all that has the form of one of B2's application keys, wherever the command has found it.
pub(super) fn without_keys(text: &str) -> String {
    APPLICATION_KEY.replace_all(text, crate::wire::REDACTED).into_owned()
}

/// The places and credentials of one run.
pub(super) struct Given<'a> {
    pub(super) url: &'a str,
    pub(super) key_id: &'a str,
    pub(super) key: &'a str,
    pub(super) bucket: &'a str,
    pub(super) certificate: &'a Path,
    pub(super) account_info: &'a Path,
    pub(super) scratch: &'a Path,
}

impl Given<'_> {
    pub(super) fn variables(&self) -> Vec<(String, &OsStr)> {
        let own: [(_, &OsStr); 7] = [
            ("B2_TEST_ENVIRONMENT", self.url.as_ref()),
            ("B2_TEST_APPLICATION_KEY_ID", self.key_id.as_ref()),
            ("B2_TEST_APPLICATION_KEY", self.key.as_ref()),
            ("B2_TEST_BUCKET", self.bucket.as_ref()),
            (SCRATCH, self.scratch.as_ref()),
            // The b2 command and b2sdk look for a stored log-in only where this is not set.
            ("B2_ACCOUNT_INFO", self.account_info.as_ref()),
            ("NODE_USE_ENV_PROXY", "1".as_ref()),
        ];
        let certificates = CERTIFICATES.map(|name| (name, self.certificate.as_ref()));
        let proxies = PROXIES.map(|name| (name, self.url.as_ref()));
        let proxies = proxies.into_iter().chain([("NO_PROXY", "127.0.0.1,localhost".as_ref())]);
        let proxies =
            proxies.flat_map(|(name, it)| [(name.to_owned(), it), (name.to_lowercase(), it)]);
        own.into_iter()
            .chain(certificates)
            .map(|(name, it)| (name.to_owned(), it))
            .chain(proxies)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Withheld;

    #[test]
    fn a_key_is_withheld_under_any_name_and_other_settings_are_not() {
        let key = "K004abcdefghijklmnopqrstuvwxyz+";
        let variables = [
            ("AWS_SECRET_ACCESS_KEY", "an-older-key-of-another-form"),
            ("B2_ENVIRONMENT", "production"),
            ("BACKBLAZE_KEY_ID", "004"),
            ("DESTINATION", "b2://id:an-older-key-of-another-form@bucket"),
            ("MINE", key),
            ("RCLONE_B2_KEY", "short"),
            ("RCLONE_CONFIG_OFFSITE_KEY", "x"),
            ("RAILS_ENV", "production"),
            ("DB2_HOME", "/opt"),
            ("RCLONE_TRANSFERS", "4"),
        ];
        let withheld = Withheld::among(variables.iter().map(|(name, it)| (name.into(), it.into())));
        assert_eq!(withheld.names, Vec::from_iter(variables[..7].iter().map(|(name, _)| *name)));
        assert_eq!(withheld.secrets, ["an-older-key-of-another-form", key]);
    }
}
