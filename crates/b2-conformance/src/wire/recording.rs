//! Streams a run's traffic into a HAR file.

use std::io::{self, BufWriter, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{fmt, mem};

use b2_protocol::har::frame;

use super::{Exchange, Fault, Secrets, har};

const CREATOR: &str = "b2-conformance";

/// Keeps the traffic of a run as HAR 1.2, without keys, tokens or file contents.
///
/// Clones share one output, and so can several runs. The default keeps nothing.
///
/// ```no_run
/// # async fn record(target: b2_conformance::Target) -> Result<(), Box<dyn std::error::Error>> {
/// use b2_conformance::{Options, Recording, Suite};
///
/// let mut options = Options::default();
/// options.recording = Recording::to(std::fs::File::create("run.har")?);
/// let report = Suite::built_in().run(&target, &options).await;
/// options.recording.finish()?;
/// # Ok(()) }
/// ```
#[derive(Clone, Default)]
pub struct Recording(Option<Arc<Mutex<Output>>>);

struct Output {
    /// `None` once it is finished, or has failed.
    writer: Option<BufWriter<Box<dyn Write + Send>>>,
    has_entries: bool,
    error: Option<io::Error>,
}

impl Recording {
    /// Writes each call to `writer` when it ends, through a buffer. With no call it writes nothing.
    pub fn to(writer: impl Write + Send + 'static) -> Self {
        let writer = Some(BufWriter::new(Box::new(writer) as _));
        Self(Some(Arc::new(Mutex::new(Output { writer, has_entries: false, error: None }))))
    }

    /// Completes the HAR, as dropping the last clone does. Later calls are not kept.
    ///
    /// # Errors
    ///
    /// The first error of the writer. That ends the recording, but never a run or its clean-up.
    pub fn finish(&self) -> io::Result<()> {
        self.output().map_or(Ok(()), |mut output| output.finish())
    }

    /// `secrets` must have learnt from the exchange already.
    pub(super) fn add(&self, exchange: &Exchange, took: Duration, secrets: &Secrets) {
        let is_held_back = matches!(exchange.response, Err(Fault::GivenUp(_) | Fault::Frozen));
        if let Some(mut output) = self.output().filter(|_| !is_held_back) {
            output.write(har::entry(exchange, took, secrets));
        }
    }

    /// The emulator writes each entry of its journal on a line, and without secrets.
    #[cfg(feature = "cli")]
    pub(crate) fn add_journal(&self, journal: &str, scenario: &str) {
        let Some(mut output) = self.output() else { return };
        let entries = journal.lines().filter_map(|it| it.trim_end_matches(',').strip_prefix('{'));
        for fields in entries.skip(1) {
            output.write(format_args!("{{\"_scenario\":{},{fields}", serde_json::json!(scenario)));
        }
    }

    fn output(&self) -> Option<MutexGuard<'_, Output>> {
        Some(self.0.as_ref()?.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Output {
    fn write(&mut self, entry: impl fmt::Display) {
        let Some(writer) = &mut self.writer else { return };
        let is_first = !mem::replace(&mut self.has_entries, true);
        let before = if is_first { frame(CREATOR).0 } else { ",\n".to_owned() };
        if let Err(error) = write!(writer, "{before}{entry}") {
            (self.writer, self.error) = (None, Some(error));
        }
    }

    fn finish(&mut self) -> io::Result<()> {
        match self.writer.take().filter(|_| self.has_entries) {
            Some(mut writer) => {
                writer.write_all(frame(CREATOR).1.as_bytes()).and_then(|()| writer.flush())
            }
            None => self.error.take().map_or(Ok(()), Err),
        }
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        let _ = self.finish();
    }
}

impl fmt::Debug for Recording {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recording").finish_non_exhaustive()
    }
}
