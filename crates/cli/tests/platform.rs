//! What differs from one system to another: paths, shells, stacks, signals and child processes.
//!
//! The peer in these tests is a copy of `wren` itself, so they need nothing else from the system.

use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};
use std::process::{Command, Output};
use std::time::Duration;
use std::{env, fs, thread};

use tempfile::TempDir;

const WREN: &str = env!("CARGO_BIN_EXE_wren");

/// Leaves a file if it is still running once the test has given the word.
const LINGERS: &str = r#"
    import "io" for File
    import "timer" for Timer
    File.create("started").close()
    for (round in 1..6000) if (!File.exists("word")) Timer.sleep(10)
    File.create("survived").close()
"#;

/// A folder with a peer in `my bin/` and another in `bin/`, and with one test that passes.
struct Project(TempDir);

impl Project {
    fn new() -> Project {
        let project = Project(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        for folder in ["bin", "my bin"] {
            fs::create_dir(project.path(folder)).unwrap();
            let copy = project
                .path(folder)
                .join("wren")
                .with_extension(env::consts::EXE_EXTENSION);
            // Unix may refuse to run a fresh copy, and Windows to delete a link to a running program.
            match cfg!(windows) {
                true => _ = fs::copy(WREN, &copy).unwrap(),
                false => fs::hard_link(WREN, &copy).unwrap(),
            }
        }
        project.write("tests/right.wren", "System.print(1) // expect: 1\n");
        project
    }

    fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        let rest = env::var_os("PATH").unwrap_or_default();
        let folders = [self.path("bin")]
            .into_iter()
            .chain(env::split_paths(&rest));
        command.env("PATH", env::join_paths(folders).unwrap());
        command.current_dir(&self.0).env_remove("WREN_ERROR_FORMAT");
        command
    }

    fn wren(&self, arguments: &[&str]) -> (i32, String) {
        ending(self.command(WREN).args(arguments).output().unwrap())
    }

    /// Runs `line` as if it had been typed into this system's shell.
    fn shell(&self, line: &str) -> (i32, String) {
        let mut shell = self.command(if cfg!(windows) { "cmd" } else { "sh" });
        #[cfg(windows)]
        std::os::windows::process::CommandExt::raw_arg(shell.arg("/c"), line);
        #[cfg(not(windows))]
        shell.args(["-c", line]);
        ending(shell.output().unwrap())
    }

    /// Whether a run of [`LINGERS`] is still going.
    fn has_survivor(&self) -> bool {
        self.write("word", "");
        thread::sleep(Duration::from_secs(1));
        self.path("survived").exists()
    }
}

/// The exit code, and both streams.
fn ending(output: Output) -> (i32, String) {
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap_or(-1), text)
}

/// `path` as a user of this system would type it.
fn native(path: &str) -> String {
    path.replace('/', MAIN_SEPARATOR_STR)
}

#[test]
fn every_tool_takes_a_peer_by_a_native_path() {
    let project = Project::new();
    let absolute = format!(
        "\"{}\" run {{}}",
        project.path(native("my bin/wren")).display()
    );
    let relative = native(&format!("./bin/wren{}", env::consts::EXE_SUFFIX));
    let file = native("tests/right.wren");
    for peer in [absolute, relative] {
        for tool in [
            ["conform", &file],
            ["diff", &file],
            ["shrink", &file],
            ["fuzz", "--count=2"],
        ] {
            let (code, text) = project.wren(&[tool[0], "--impl", &peer, "--timeout=300", tool[1]]);
            assert_eq!(code, 0, "{tool:?} with {peer}: {text}");
        }
    }
    let page = native("tests/right.html");
    assert_eq!(
        project.wren(&["trace", "--html", &page, &file]),
        (0, "1\n".into())
    );
    assert!(
        fs::read_to_string(project.path(page))
            .unwrap()
            .ends_with("</html>\n")
    );
}

#[test]
fn a_repeat_command_can_be_pasted_into_the_shell() {
    for (peer, name) in [
        ("bin/wren run {}", "wrong test"),
        ("\"my bin/wren\" {}", "it's $(x) & %PATH% ^é"),
    ] {
        let project = Project::new();
        project.write(
            format!("tests/{name}.wren"),
            "System.print(1) // expect: 2\n",
        );
        let (_, first) =
            project.wren(&["conform", "--impl", &native(peer), "--timeout=300", "tests"]);
        let (failure, _totals) = first.split_once("\n\n").unwrap();
        let (code, again) = project.shell(failure.lines().last().unwrap().trim());
        assert!(code == 1 && again.starts_with(failure), "{first}\n{again}");
    }
}

#[test]
fn a_timeout_stops_what_a_script_started() {
    let project = Project::new();
    project.write("lingers.wren", LINGERS);
    let peer = match cfg!(windows) {
        true => "cmd /c wren {}",
        false => "sh -c 'wren {}; :'",
    };
    // On a busy machine a short timeout may end before the program has even started.
    let has_started = ["1", "4", "16", "50"].into_iter().any(|seconds| {
        let (code, text) = project.wren(&[
            "conform",
            "--impl",
            peer,
            "--timeout",
            seconds,
            "lingers.wren",
        ]);
        assert!(code == 1 && text.contains("timed out"), "{text}");
        project.path("started").exists()
    });
    assert!(has_started && !project.has_survivor());
}

#[test]
fn a_flood_of_output_is_stopped() {
    let project = Project::new();
    project.write("floods.wren", "while (true) System.print(\"x\" * 100000)");
    let (code, text) = project.wren(&["conform", "--timeout=300", "floods.wren"]);
    assert!(code == 1 && text.contains("flood"), "{text}");
}

#[test]
fn the_deepest_nesting_fits_whatever_stack_the_system_gives() {
    let project = Project::new();
    let (open, close) = ("{\n".repeat(580), "}\n".repeat(580));
    project.write("deep.wren", format!("{open}System.print(1)\n{close}"));
    let small_stack = if cfg!(unix) { "ulimit -s 256; " } else { "" };
    for command in ["run", "ast", "resolve", "trace --html deep.html", "oracle"] {
        let (code, text) = project.shell(&format!("{small_stack}wren {command} deep.wren"));
        assert_eq!(code, 0, "{command}: {text}");
    }
}

#[test]
fn a_list_from_a_windows_editor_is_used_and_kept_as_it_is() {
    let project = Project::new();
    project.write("tests/cafe\u{301}.wren", "// expect: 1\n");
    project.write("others/far.wren", "");
    let saved = |text: &str| -> Vec<u8> {
        let text = format!("\u{feff}{text}");
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let kept = "tests\\café.wren\r\nothers\\far.wren\r\ngone.wren\r\n";
    project.write("known.txt", saved(&format!("right.wren\r\n{kept}")));

    let conform = ["conform", "--timeout=300", "--known", "known.txt", "tests"];
    let (code, text) = project.wren(&[&conform[..], &["--update-known"]].concat());
    assert_eq!(code, 0, "{text}");
    assert_eq!(fs::read(project.path("known.txt")).unwrap(), saved(kept));

    let (code, text) = project.wren(&[&conform[..], &["--filter=right"]].concat());
    let warnings: Vec<_> = text
        .lines()
        .filter(|it| it.starts_with("Warning"))
        .collect();
    assert_eq!(
        warnings,
        ["Warning: known.txt:3: \"gone.wren\" names no test."]
    );
    assert_eq!(code, 0);
}

#[cfg(windows)]
#[test]
fn a_script_on_a_share_finds_its_imports() {
    let project = Project::new();
    project.write("main.wren", "import \"./tests/right\"");
    // Wine has no shares, but the device path of a drive starts with two backslashes as they do.
    let script = format!(
        r"\\?\{}",
        std::path::absolute(project.path("main.wren"))
            .unwrap()
            .display()
    );
    assert_eq!(project.wren(&[&script]), (0, "1\n".into()));
}

// The file systems of macOS allow only UTF-8.
#[cfg(target_os = "linux")]
#[test]
fn a_folder_whose_name_is_not_utf8_is_like_any_other() {
    let project = Project::new();
    let main = r#"
        import "./beside"
        import "package"
        import "io" for File
        import "os" for Process
        if (Process.arguments.count > 0) System.print(File.exists(Process.allArguments[1]))
    "#;
    // A name in which each wrong byte is simply replaced could not tell these two apart.
    for (folder, text) in [(b"caf\xe8", "wrong"), (b"caf\xe9", "right")] {
        let folder =
            Path::new(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(folder));
        project.write(folder.join("main.wren"), main);
        project.write(folder.join("peer.sh"), "wren \"$1\"");
        project.write(
            folder.join("beside.wren"),
            format!("System.write(\"{text}\")"),
        );
        project.write(
            folder.join("wren_modules/package/package.wren"),
            "System.print(1)",
        );
    }
    let run = |line: &str| project.shell(&format!("F=$(printf 'caf\\351'); {line}"));
    assert_eq!(run("wren $F/main.wren x"), (0, "right1\ntrue\n".into()));
    assert_eq!(
        run("wren --sandbox \"$PWD/$F/main.wren\""),
        (0, "right1\n".into())
    );
    for line in [
        "wren diff --timeout=300 --impl self $F/main.wren",
        "wren shrink --timeout=300 --impl self $F/main.wren",
        "cd $F; wren diff --timeout=300 --impl 'sh ./peer.sh' main.wren ../tests",
    ] {
        let (code, text) = run(line);
        assert_eq!(code, 0, "{line}: {text}");
    }
}

#[cfg(unix)]
#[test]
fn a_hang_up_stops_the_children_even_with_the_output_redirected() {
    for signal in ["HUP", "QUIT", "INT"] {
        let project = Project::new();
        project.write("lingers.wren", LINGERS);
        project.write(
            "peer",
            format!("kill -{signal} $PPID; exec wren lingers.wren"),
        );
        // Without `env`, a shell that runs these tests under `nohup` would pass that on.
        let reset = if cfg!(target_os = "linux") {
            "env --default-signal"
        } else {
            ""
        };
        let line =
            format!("{reset} wren conform --impl 'sh peer' --impl self --timeout=300 lingers.wren");
        assert_eq!(
            project.shell(&line),
            (130, "Interrupted.\n".into()),
            "{signal}"
        );
        assert!(!project.has_survivor(), "{signal}");
    }
}

#[cfg(unix)]
#[test]
fn a_hang_up_that_was_ignored_stays_ignored() {
    let project = Project::new();
    project.write("peer", "kill -HUP $PPID; exec wren \"$1\"");
    let (code, text) =
        project.shell("trap '' HUP; wren conform --impl 'sh peer' --timeout=300 tests");
    assert_eq!(code, 0, "{text}");
}
