//! A network namespace with nothing but loopback, for clients that have Backblaze's host built in.

use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

const NEEDS: &str = "that takes `unshare` and `ip`, on a Linux that allows user namespaces";

/// Whether this process can reach nothing but loopback.
pub(crate) fn is_isolated() -> bool {
    fs::read_to_string("/proc/self/net/dev").is_ok_and(|table| has_only_loopback(&table))
}

fn has_only_loopback(table: &str) -> bool {
    table.lines().skip(2).map(|line| line.split(':').next().map(str::trim)).eq([Some("lo")])
}

/// A command that starts this program again, in a namespace of its own.
pub(crate) fn this_program() -> Result<Command> {
    let table = within().args(["cat", "/proc/self/net/dev"]).stderr(Stdio::null()).output();
    let table = table.context(NEEDS)?;
    ensure!(table.status.success(), NEEDS);
    ensure!(
        has_only_loopback(&String::from_utf8_lossy(&table.stdout)),
        "a new one has more interfaces here"
    );
    let mut command = within();
    command.arg(env::current_exe()?);
    Ok(command)
}

fn within() -> Command {
    let mut command = Command::new("unshare");
    let script = r#"PATH=$PATH:/sbin:/usr/sbin ip link set lo up && exec "$@""#;
    command.args(["--net", "--map-root-user", "sh", "-c", script, "sh"]);
    command
}

#[cfg(test)]
mod tests {
    use super::has_only_loopback;

    #[test]
    fn any_other_interface_or_an_unreadable_table_is_no_isolation() {
        let table = "Inter-|\n face |\n    lo: 0 0\n";
        assert!(has_only_loopback(table));
        assert!(!has_only_loopback(&format!("{table}  eth0: 0 0\n")) && !has_only_loopback(""));
    }
}
