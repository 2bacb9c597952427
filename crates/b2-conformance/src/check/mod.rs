//! Judges recorded traffic, with no server.
//!
//! [`split`] and [`har`] read the file entry by entry, [`calls`] finds the calls to B2 in it, and
//! [`restore`] undoes what the recorder did to each. [`judge`] gives a call to the validator, and
//! [`follow`] holds it against those before it. [`reading`] is one pass through all that.

mod calls;
mod findings;
mod follow;
mod har;
mod judge;
mod memory;
mod reading;
mod restore;
mod secrets;
mod seen;
mod split;
mod terminal;

use std::fs::File;
use std::io::{self, BufRead, Seek};
use std::path::Path;

use b2_protocol::{Level, Profile};
use serde::Serialize;
use serde_json::{Value as Json, json};

pub use self::findings::TrafficFinding;
pub(crate) use self::{follow::Found, follow::Origin, reading::Listener};
#[cfg(feature = "cli")]
pub(crate) use self::{reading::read_journal, seen::Seen};
use crate::Error;
use crate::input::as_utf8;
use crate::text::counted;
use calls::KnownUrls;
use findings::{AsJson, Tally};
use reading::Counts;

/// Changes only if a field of the JSON report goes away or changes its meaning.
const FORMAT: u32 = 1;

/// The verdict on recorded traffic, gathered from any number of HAR files.
///
/// `Display` writes the report for a terminal, and `{:#}` adds colour.
///
/// ```
/// use b2_conformance::TrafficCheck;
///
/// let har = r#"{"log": {"entries": [{
///     "request": {"method": "POST", "url": "http://localhost/b2api/v4/b2_list_file_names"},
///     "response": {"status": 200, "content": {"text": "{\"files\": []}"}}
/// }]}}"#;
///
/// let mut check = TrafficCheck::default();
/// check.add_text("session.har", har)?;
/// assert!(!check.conforms());
/// assert_eq!(check.findings()[0].message, "/nextFileName: is missing");
/// # Ok::<(), b2_conformance::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TrafficCheck {
    profile: Profile,
    strict: bool,
    counts: Counts,
    findings: Vec<TrafficFinding>,
    tally: Tally,
}

/// The findings of one file.
struct Gathered<'a> {
    file: &'a str,
    findings: Vec<TrafficFinding>,
    tally: Tally,
}

impl Listener for Gathered<'_> {
    fn found(&mut self, found: Found) {
        self.findings.extend(self.tally.admit(self.file, found));
    }
}

impl TrafficCheck {
    /// A check by the rules of this profile.
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    /// Whether a warning fails the check too.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Judges a HAR file, in UTF-8 or UTF-16. It holds one entry at a time in memory.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no HAR, or has no call to B2. Nothing of it is then counted.
    pub fn add_file(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let name = path.display().to_string();
        let file = rewindable(path).map_err(|error| Error::input(format!("{name}: {error}")))?;
        self.add(&name, || (&file).rewind().and_then(|()| as_utf8(&file)))
    }

    /// Judges the text of a HAR file. `name` stands for it in findings and errors.
    ///
    /// # Errors
    ///
    /// As for [`add_file`](Self::add_file).
    pub fn add_text(&mut self, name: &str, har: &str) -> Result<(), Error> {
        self.add(name, || as_utf8(har.as_bytes()))
    }

    fn add<'a>(
        &mut self,
        name: &str,
        open: impl Fn() -> io::Result<Box<dyn BufRead + 'a>>,
    ) -> Result<(), Error> {
        let refuse = |why: String| Error::input(format!("{name}: {why}"));
        let open = || open().map_err(|error| refuse(error.to_string()));
        let read = |urls: &mut KnownUrls| {
            let mut all = Gathered { file: name, findings: Vec::new(), tally: self.tally.clone() };
            let counts =
                reading::read(&mut open()?, urls, (self.profile, Origin::Recording), &mut all);
            counts.map(|counts| (counts, all)).map_err(refuse)
        };
        let mut urls = KnownUrls::default();
        let first = Some(read(&mut urls)?).filter(|_| !urls.is_stale);
        let (counts, Gathered { mut findings, tally, .. }) =
            first.map_or_else(|| read(&mut urls), Ok)?;
        if counts.checked == 0 {
            return Err(refuse(no_calls(counts)));
        }
        if !findings.is_empty() {
            secrets::hide(&mut open()?, &urls, &mut findings).map_err(refuse)?;
        }
        findings.sort_by_key(|finding| finding.entry);
        self.findings.append(&mut findings);
        self.counts += counts;
        self.tally = tally;
        Ok(())
    }

    /// How many entries were judged.
    pub fn checked(&self) -> usize {
        self.counts.checked
    }

    /// How many entries were not calls to B2. CORS preflights count here, but for those of
    /// calls that B2 never lets a page make.
    pub fn ignored(&self) -> usize {
        self.counts.ignored
    }

    /// How many of the judged entries lack their response, or a JSON body or a part of one.
    pub fn incomplete(&self) -> usize {
        self.counts.incomplete
    }

    /// The findings, in the order of the files and their entries. Of a rule that is broken over
    /// 10,000 times, or beyond 12 MB of findings, some are only [counted](Self::omitted).
    pub fn findings(&self) -> &[TrafficFinding] {
        &self.findings
    }

    /// How many findings there are beside [those that are kept](Self::findings).
    pub fn omitted(&self) -> usize {
        self.tally.counts.values().sum::<usize>() - self.findings.len()
    }

    /// Whether no finding is a `must`, or, in a strict check, there is none at all.
    pub fn conforms(&self) -> bool {
        self.findings.iter().all(|finding| finding.level == Level::Should && !self.strict)
    }

    /// The report as JSON, in the format that `docs/checking-traffic.md` describes.
    pub fn json(&self) -> String {
        #[derive(Serialize)]
        struct Report<'a> {
            #[serde(flatten)]
            overview: Json,
            findings: Vec<AsJson<'a>>,
        }
        let overview = json!({
            "format": FORMAT,
            "suiteVersion": env!("CARGO_PKG_VERSION"),
            "profile": self.profile.as_str(),
            "strict": self.strict,
            "conforms": self.conforms(),
            "checked": self.counts.checked,
            "ignored": self.counts.ignored,
            "incomplete": self.counts.incomplete,
            "tooLarge": self.counts.too_large,
            "omitted": self.omitted(),
        });
        let report = Report { overview, findings: self.findings.iter().map(AsJson).collect() };
        serde_json::to_string_pretty(&report).expect("it is plain data") + "\n"
    }
}

/// A file is read up to three times, so what comes through a pipe is kept in one that has no name.
fn rewindable(path: &Path) -> io::Result<File> {
    let mut file = File::open(path)?;
    if file.metadata()?.is_file() {
        return Ok(file);
    }
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut file, &mut copy).map(|_| copy)
}

fn no_calls(Counts { ignored, too_large, .. }: Counts) -> String {
    if ignored == 0 {
        return "no B2 entry: `log.entries` is empty".to_owned();
    }
    if too_large > 0 {
        return format!("no B2 entry that can be read: {}", terminal::too_large(too_large));
    }
    format!(
        "no B2 entry among its {}: expected a path such as /b2api/v4/b2_list_buckets, an upload or \
         a download. A proxy records these only if it decrypts HTTPS",
        counted(ignored, "request")
    )
}
