//! Measures how much memory a group of processes holds.
//!
//! Watching memory is gentler than a limit on address space, under which sanitizers and many
//! language runtimes do not start. The whole group counts, because an implementation is often
//! started by a script.

use std::fs;
use std::process::Command;

/// The resident bytes of the process group that `leader` leads, or zero if the system does not say.
pub(crate) fn bytes_of_group(leader: u32) -> u64 {
    let kilobytes = if cfg!(target_os = "linux") {
        kilobytes_from_proc(leader)
    } else if cfg!(unix) {
        kilobytes_from_ps(leader)
    } else {
        None
    };
    kilobytes.unwrap_or(0) << 10
}

/// Looks at every process, as not every kernel lists a process's children.
fn kilobytes_from_proc(leader: u32) -> Option<u64> {
    let of_member = |entry: fs::DirEntry| {
        let id: u32 = entry.file_name().to_str()?.parse().ok()?;
        let read = |file| fs::read(format!("/proc/{id}/{file}")).ok();
        if group_in(&String::from_utf8_lossy(&read("stat")?))? != leader {
            return None;
        }
        let status = read("status")?;
        let status = String::from_utf8_lossy(&status);
        let size = status.lines().find_map(|it| it.strip_prefix("VmRSS:"))?;
        size.split_whitespace().next()?.parse::<u64>().ok()
    };
    let processes = fs::read_dir("/proc").ok()?.flatten();
    Some(processes.filter_map(of_member).sum())
}

/// `stat` reads `ID (NAME) STATE PARENT GROUP …`, and the name may hold anything.
fn group_in(stat: &str) -> Option<u32> {
    let (_, after_name) = stat.rsplit_once(')')?;
    after_name.split_whitespace().nth(2)?.parse().ok()
}

fn kilobytes_from_ps(leader: u32) -> Option<u64> {
    let mut ps = Command::new("ps");
    let table = ps.args(["-A", "-o", "pgid=", "-o", "rss="]).output().ok()?;
    Some(total_in(&String::from_utf8_lossy(&table.stdout), leader))
}

/// Adds up one group's sizes, in a table whose rows read `GROUP SIZE`.
fn total_in(table: &str, leader: u32) -> u64 {
    let of_member = |row: &str| {
        let (group, size) = row.trim().split_once(' ')?;
        let size: u64 = size.trim().parse().ok()?;
        (group.parse() == Ok(leader)).then_some(size)
    };
    table.lines().filter_map(of_member).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_be_taken_for_a_group() {
        assert_eq!(group_in("7 (a) S 1 2) R 5 6 0 -1"), Some(6));
    }

    #[test]
    fn only_the_group_s_own_rows_are_added() {
        assert_eq!(total_in("   42  1000\n  421     5\n   42 24\n", 42), 1024);
    }
}
