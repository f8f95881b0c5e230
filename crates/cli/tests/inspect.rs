//! `wren tokens`, `ast`, `resolve` and `trace`, as a shell sees them.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

fn command(folder: &Path, line: &str) -> Command {
    let mut wren = Command::new(env!("CARGO_BIN_EXE_wren"));
    wren.args(line.split(' ')).current_dir(folder);
    wren
}

/// The exit code and the standard output of `wren LINE`.
fn wren(folder: &TempDir, line: &str) -> (i32, String) {
    let output = command(folder.path(), line).output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    (output.status.code().unwrap(), stdout)
}

fn folder_with(name: &str, code: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join(name), code).unwrap();
    folder
}

#[test]
fn a_stage_shows_a_broken_program_and_fails() {
    let folder = folder_with("a.wren", "var kept = $");
    for stage in ["tokens", "ast", "resolve"] {
        let (code, stdout) = wren(&folder, &format!("{stage} a.wren"));
        assert!(code == 65 && stdout.contains("kept"), "{stage}");
        assert_eq!(wren(&folder, &format!("{stage} missing.wren")).0, 66);
        assert_eq!(wren(&folder, &format!("{stage} --json -e 1")).0, 0);
    }
}

#[test]
fn trace_takes_options_after_the_file_and_arguments_after_dashes() {
    let code = "import \"os\" for Process\nSystem.print(Process.arguments)";
    let folder = folder_with("a.wren", code);
    let run = wren(&folder, "trace a.wren one --html a.html -- --two");
    assert_eq!(run, (0, "[one, --two]\n".into()));
    let page = fs::read_to_string(folder.path().join("a.html")).unwrap();
    assert!(page.contains("[one, --two]") && page.ends_with("</html>\n"));
}

#[test]
fn a_page_is_never_written_over_a_program() {
    let folder = folder_with("script", "1");
    fs::write(folder.path().join("a.wren"), "2").unwrap();
    assert_eq!(wren(&folder, "trace --html ./script script").0, 64);
    assert_eq!(wren(&folder, "trace --html a.wren script").0, 64);
    let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!([read("script"), read("a.wren")], ["1", "2"]);
    assert_eq!(wren(&folder, "trace --html no/a.html script").0, 74);
}

#[test]
fn a_trace_that_is_cut_short_fails() {
    let folder = folder_with("a.wren", "while (true) {}");
    let (code, stdout) = wren(&folder, "trace --max-events 5 a.wren");
    assert_eq!((code, stdout.lines().count()), (70, 5));
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_a_whole_page() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;

    let code = "import \"timer\" for Timer\nSystem.print(\"asleep\")\nTimer.sleep(1e6)";
    let folder = folder_with("a.wren", code);
    let mut trace = command(folder.path(), "trace --html a.html a.wren");
    let mut child = trace
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "asleep");
    let kill = format!("kill -INT {}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(70));
    let page = fs::read_to_string(folder.path().join("a.html")).unwrap();
    assert!(page.contains("Interrupted.") && page.ends_with("</html>\n"));
}
