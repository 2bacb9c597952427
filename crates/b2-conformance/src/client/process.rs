//! A command that is running, with the end of its output. It can be ended with all that it has started.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hasher};
use std::io;
use std::process::{ExitStatus, Stdio};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt};
use tokio::process::{Child, Command};
use tokio::task::JoinSet;

const KEPT_BYTES: usize = 16_000;
/// A process that could not be ended may hold the pipes open.
const LAST_WORDS: Duration = Duration::from_secs(1);

/// What a command has printed.
#[derive(Clone, Default)]
pub(super) struct Output {
    end: VecDeque<u8>,
    is_cut: bool,
    standard: DefaultHasher,
    /// On standard output.
    pub(super) lines: usize,
    /// On standard error.
    pub(super) error_lines: usize,
}

impl Output {
    /// Of all its standard output.
    pub(super) fn digest(&self) -> u64 {
        self.standard.finish()
    }

    /// The last whole lines of both streams. Half a line could start with half a secret.
    pub(super) fn end(&self) -> String {
        let bytes = self.end.iter().copied().skip_while(|it| self.is_cut && !b"\r\n".contains(it));
        String::from_utf8_lossy(&Vec::from_iter(bytes)).into_owned()
    }

    fn add(&mut self, bytes: &[u8], is_standard: bool) {
        let lines = bytes.iter().filter(|byte| **byte == b'\n').count();
        if is_standard {
            self.standard.write(bytes);
        }
        *(if is_standard { &mut self.lines } else { &mut self.error_lines }) += lines;
        self.end.extend(bytes);
        let over = self.end.len().saturating_sub(KEPT_BYTES);
        self.end.drain(..over);
        self.is_cut |= over > 0;
    }
}

pub(super) struct Process {
    child: Child,
    family: Family,
    output: Arc<Mutex<Output>>,
    readers: JoinSet<()>,
}

impl Process {
    /// `mark` is an entry of its environment that no other process has.
    pub(super) fn start(mut command: Command, mark: Vec<u8>) -> io::Result<Self> {
        #[cfg(unix)]
        command.process_group(0);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.kill_on_drop(true).spawn()?;
        let (output, mut readers) = (Arc::<Mutex<Output>>::default(), JoinSet::new());
        child.stdout.take().map(|pipe| readers.spawn(read(pipe, output.clone(), true)));
        child.stderr.take().map(|pipe| readers.spawn(read(pipe, output.clone(), false)));
        Ok(Self { family: Family { leader: child.id(), mark }, child, output, readers })
    }

    pub(super) async fn wait(&mut self) -> io::Result<ExitStatus> {
        self.child.wait().await
    }

    /// Ends whatever is left of it.
    pub(super) async fn end(mut self) -> Output {
        drop(self.family);
        let _ = self.child.kill().await;
        let _ = tokio::time::timeout(LAST_WORDS, self.readers.join_all()).await;
        self.output.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

async fn read(mut pipe: impl AsyncRead + Unpin, output: Arc<Mutex<Output>>, is_standard: bool) {
    let mut buffer = vec![0; KEPT_BYTES];
    while let Ok(length @ 1..) = pipe.read(&mut buffer).await {
        output.lock().unwrap_or_else(PoisonError::into_inner).add(&buffer[..length], is_standard);
    }
}

/// The command's process group and, on Linux, the descendants that have left it. Dropping it ends them.
#[cfg_attr(not(unix), expect(dead_code, reason = "there only the command itself is ended"))]
struct Family {
    leader: Option<u32>,
    mark: Vec<u8>,
}

#[cfg(unix)]
impl Drop for Family {
    fn drop(&mut self) {
        use rustix::process::{Pid, Signal, kill_process, kill_process_group};
        let Some(leader) = self.leader.and_then(|id| Pid::from_raw(id.try_into().ok()?)) else {
            return;
        };
        // A child can start another between the look and the signal.
        for _ in 0..10 {
            let members = self.members(leader.as_raw_pid());
            let _ = kill_process_group(leader, Signal::KILL);
            for member in members.iter().copied().filter_map(Pid::from_raw) {
                let _ = kill_process(member, Signal::KILL);
            }
            if members.is_empty() {
                break;
            }
        }
    }
}

#[cfg(unix)]
impl Family {
    /// Those that are in the group or have the mark, and their descendants.
    fn members(&self, group: i32) -> Vec<i32> {
        use std::fs;
        let look = |entry: fs::DirEntry| {
            let id: i32 = entry.file_name().to_str()?.parse().ok()?;
            let stat =
                String::from_utf8_lossy(&fs::read(entry.path().join("stat")).ok()?).into_owned();
            let mut fields = stat.rsplit_once(')')?.1.split_whitespace();
            fields.next().filter(|state| *state != "Z")?;
            let [parent, own_group] = [fields.next()?, fields.next()?].map(str::parse::<i32>);
            let variables = fs::read(entry.path().join("environ")).unwrap_or_default();
            let is_marked = variables.split(|byte| *byte == 0).any(|it| it == self.mark);
            Some((id, parent.ok()?, is_marked || own_group == Ok(group)))
        };
        let all = fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(look);
        let (mut members, mut others): (Vec<_>, Vec<_>) = all.partition(|(.., is_ours)| *is_ours);
        let mut next = 0;
        while let Some(&(id, ..)) = members.get(next) {
            members.extend(others.extract_if(.., |(_, parent, _)| *parent == id));
            next += 1;
        }
        members.into_iter().map(|(id, ..)| id).collect()
    }
}
