//! How much memory this process can have. Only Linux says, so elsewhere there is no known limit.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

/// The least of what the machine has free, what its control groups allow, and what `ulimit` does.
/// It is measured once.
pub(crate) fn available() -> Option<u64> {
    static AT_FIRST: LazyLock<Option<u64>> =
        LazyLock::new(|| available_by(|path| fs::read_to_string(path).ok()));
    *AT_FIRST
}

fn available_by(read: impl Fn(&Path) -> Option<String>) -> Option<u64> {
    let number = |path: &Path, label: &str| -> Option<u64> {
        let text = read(path)?;
        text.lines()
            .find_map(|line| line.strip_prefix(label))?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    let kibibytes = |path: &str, label| Some(number(path.as_ref(), label)?.saturating_mul(1024));
    let mut limits = vec![kibibytes("/proc/meminfo", "MemAvailable:")];
    // These count what is reserved, and threads and allocators reserve much that they never use.
    for (limit, used) in [("Max address space", "VmSize:"), ("Max data size", "VmData:")] {
        let used = kibibytes("/proc/self/status", used).unwrap_or_default();
        limits.push(
            number("/proc/self/limits".as_ref(), limit).map(|it| it.saturating_sub(used) / 3),
        );
    }
    for line in read("/proc/self/cgroup".as_ref()).unwrap_or_default().lines() {
        let (root, file, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("/sys/fs/cgroup", "memory.max", group),
            [_, "memory", group] => ("/sys/fs/cgroup/memory", "memory.limit_in_bytes", group),
            _ => continue,
        };
        // The limit of each group above applies too, and in a container only the top one is seen.
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        limits.extend(groups.map(|group| number(&Path::new(root).join(group).join(file), "")));
    }
    limits.into_iter().flatten().min()
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_limit_counts() {
        let usual = [
            ("/proc/meminfo", "MemTotal: 9000 kB\nMemAvailable: 8000 kB\n"),
            ("/proc/self/status", "VmSize:\t 1 kB\n"),
            ("/proc/self/limits", "Max address space   unlimited   unlimited   bytes\n"),
            ("/proc/self/cgroup", "4:memory:/docker/1\n0::/a/b\n"),
            ("/sys/fs/cgroup/a/b/memory.max", "max\n"),
        ];
        let with = |other: (&str, &str)| {
            let mut files = [other].into_iter().chain(usual);
            let files = Vec::from_iter(&mut files);
            available_by(|path| {
                Some(files.iter().find(|file| path == Path::new(file.0))?.1.to_owned())
            })
        };
        assert_eq!(with(("", "")), Some(8_192_000));
        assert_eq!(with(("/sys/fs/cgroup/a/memory.max", "7000\n")), Some(7000));
        assert_eq!(with(("/sys/fs/cgroup/memory/memory.limit_in_bytes", "6000\n")), Some(6000));
        assert_eq!(
            with(("/proc/self/limits", "Max address space 13024 99999 bytes\n")),
            Some(4000)
        );
        assert_eq!(available_by(|_| None), None);
    }
}
