//! Runs the `wren` command as a shell would, and checks its output, its errors and its exit code.

use std::fs;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};

use insta::assert_snapshot;
use tempfile::TempDir;

/// A folder in which to run `wren`.
struct Folder(TempDir);

#[derive(Debug)]
struct Run {
    code: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with_files(files: &[(&str, &str)]) -> Folder {
        let folder = TempDir::new().unwrap();
        for (name, text) in files {
            fs::write(folder.path().join(name), text).unwrap();
        }
        Folder(folder)
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wren"));
        command
            .args(arguments)
            .current_dir(&self.0)
            .env_remove("WREN_ERROR_FORMAT");
        command
    }

    fn run(&self, arguments: &[&str]) -> Run {
        finish(&mut self.command(arguments))
    }
}

fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    Run {
        code: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

fn wren(arguments: &[&str]) -> Run {
    Folder::with_files(&[]).run(arguments)
}

const PRINT_ARGUMENTS: &str = "import \"os\" for Process\nSystem.print(Process.arguments)";

#[test]
fn all_that_follows_the_file_goes_to_the_program() {
    let folder = Folder::with_files(&[("a.wren", PRINT_ARGUMENTS), ("check", PRINT_ARGUMENTS)]);
    for (arguments, printed) in [
        (&["a.wren"][..], "[]\n"),
        (
            &["a.wren", "--help", "-e", "--", "check"],
            "[--help, -e, --, check]\n",
        ),
        (&["a.wren", "check"], "[check]\n"),
        (&["a.wren", "--", "x"], "[--, x]\n"),
        (&["a.wren", "--error-format", "x"], "[--error-format, x]\n"),
        (
            &["run", "--max-steps", "99", "a.wren", "--sandbox"],
            "[--sandbox]\n",
        ),
        (&["--error-format=plain", "run", "check", "a b"], "[a b]\n"),
        (&["-e", PRINT_ARGUMENTS, "one", "--two"], "[one, --two]\n"),
        (&["-e", PRINT_ARGUMENTS, "help"], "[help]\n"),
        (&["-e", PRINT_ARGUMENTS, "help", "run"], "[help, run]\n"),
        (
            &["-e", PRINT_ARGUMENTS, "check", "--help"],
            "[check, --help]\n",
        ),
        (
            &["--sandbox", "-e", PRINT_ARGUMENTS, "run", "a.wren"],
            "[run, a.wren]\n",
        ),
    ] {
        assert_eq!(folder.run(arguments).stdout, printed, "{arguments:?}");
    }
}

#[test]
fn standard_input_can_be_the_program() {
    let folder = Folder::with_files(&[
        ("a.wren", "\u{feff}import \"./b\""),
        ("b.wren", "System.print(2)"),
    ]);
    for arguments in [&["-"][..], &["run", "-"], &[]] {
        let program = fs::File::open(folder.0.path().join("a.wren")).unwrap();
        assert_eq!(
            finish(folder.command(arguments).stdin(program)).stdout,
            "2\n"
        );
    }
}

#[test]
fn exit_codes() {
    for (arguments, code) in [
        (&["--help"][..], 0),
        (&["--version"], 0),
        (&["-e", "-1"], 0),
        (&["--unknown"], 64),
        (&["check"], 64),
        (&["--max-memory", "lots", "-e", "1"], 64),
        (&["--error-format", "xml", "-e", "1"], 64),
        (&["--sandbox", "run", "-e", "1"], 64),
        (&["-e", "var"], 65),
        (&["missing.wren"], 66),
        (&["."], 66),
        (&["-e", "1.nope"], 70),
        (&["-e", "import \"./missing\""], 70),
        (
            &["-e", "import \"timer\" for Timer\nTimer.sleep(0).nope"],
            70,
        ),
        (&["-e", "import \"io\" for Stdin\nStdin.readLine()"], 70),
        (
            &["--sandbox", "-e", "import \"os\" for Process\nProcess.pid"],
            70,
        ),
    ] {
        let run = wren(arguments);
        assert_eq!(
            (run.code, run.stderr.is_empty()),
            (code, code == 0),
            "{arguments:?}: {run:?}"
        );
    }
}

#[test]
fn every_command_that_runs_a_program_sees_its_exit_and_its_stderr() {
    let code = r#"
        import "io" for Stderr
        import "os" for Process
        System.write("out")
        Stderr.print("usage")
        Process.exit(101)
    "#;
    let folder = Folder::with_files(&[("a.wren", code)]);
    for command in [
        &["run"][..],
        &["--sandbox"],
        &["--error-format=json"],
        &["trace", "--html=a.html"],
    ] {
        let run = folder.run(&[command, &["a.wren"]].concat());
        assert_eq!(
            (run.code, &*run.stdout, &*run.stderr),
            (101, "out", "usage\n"),
            "{command:?}"
        );
    }
    assert!(
        folder
            .run(&["trace", "--json", "a.wren"])
            .stdout
            .contains(r#""outcome":"exited""#)
    );

    let oracle = folder.run(&["oracle", "a.wren"]);
    let seen: serde_json::Value = serde_json::from_str(&oracle.stdout).unwrap();
    assert_eq!(
        (&seen["outcome"], &seen["exit_code"]),
        (&"exited".into(), &101.into())
    );
    assert_eq!((oracle.code, &*oracle.stderr), (0, ""));
    let diff = folder.run(&["diff", "--impl=self", "--timeout=300", "a.wren"]);
    assert!(diff.stdout.contains("1 same"), "{diff:?}");
}

#[test]
fn errors_in_each_format() {
    let folder = Folder::with_files(&[
        (
            "main.wren",
            "import \"./shapes\" for Square\nSquare.area(2)\n",
        ),
        (
            "shapes.wren",
            "class Square {\n  static area(side) { side.pwo(2) }\n}\n",
        ),
    ]);
    assert_snapshot!("pretty", folder.run(&["main.wren"]).stderr);

    let plain = "Num does not implement 'pwo(_)'.\n[./shapes line 2] in area(_)\n[./main line 2] in (script)\n";
    let with_variable =
        |arguments, format| finish(folder.command(arguments).env("WREN_ERROR_FORMAT", format));
    assert_eq!(with_variable(&["main.wren"], "plain").stderr, plain);
    assert_eq!(
        with_variable(&["--error-format", "plain", "main.wren"], "json").stderr,
        plain
    );
    assert_eq!(with_variable(&["main.wren"], "").code, 70);

    let json = |arguments| -> serde_json::Value {
        serde_json::from_str(&with_variable(arguments, "json").stderr).unwrap()
    };
    assert_eq!(
        json(&["main.wren"])["diagnostics"][0]["path"],
        "shapes.wren"
    );
    assert_eq!(
        json(&["missing"])["error"],
        "Could not find file \"missing\"."
    );
}

#[test]
fn a_failed_import_says_where_it_looked() {
    let errors =
        ["./missing", "./lib.wren"].map(|path| wren(&["-e", &format!("import \"{path}\"")]).stderr);
    assert_snapshot!(errors.concat().replace(std::path::MAIN_SEPARATOR, "/"));
}

#[test]
fn check_reports_on_every_file_and_runs_none() {
    let folder = Folder::with_files(&[("good.wren", "System.print(1)"), ("bad.wren", "break")]);
    let good = folder.run(&["check", "good.wren", "good.wren"]);
    assert_eq!((good.code, good.stdout + &good.stderr), (0, String::new()));
    assert_eq!(folder.run(&["check", "bad.wren", "good.wren"]).code, 65);

    let mixed = folder.run(&[
        "check",
        "--error-format",
        "plain",
        "missing.wren",
        "bad.wren",
    ]);
    let expected = "Could not find file \"missing.wren\".\n\
                    [./bad line 1] Error at 'break': Cannot use 'break' outside of a loop.\n";
    assert_eq!((mixed.code, mixed.stderr.as_str()), (66, expected));
}

#[test]
fn a_spent_budget_is_named_and_cannot_be_caught() {
    for (option, size, body) in [
        ("--max-steps", "1000", "while (true) {}"),
        ("--max-memory", "1M", "while (true) list.add(\"x\" * 1000)"),
    ] {
        let code = format!(
            "var list = []\nSystem.print(1)\nFiber.new {{\n{body}\n}}.try()\nSystem.print(2)"
        );
        let run = wren(&[option, size, "-e", &code]);
        assert_eq!((run.code, run.stdout.as_str()), (70, "1\n"));
        assert!(run.stderr.contains(&option[2..]), "{run:?}");
    }
}

#[test]
fn max_depth_limits_recursion() {
    let code = "var Down = Fn.new {|depth| depth > 0 && Down.call(depth - 1) }\nDown.call(100)";
    assert_eq!(wren(&["--max-depth", "200", "-e", code]).code, 0);
    assert_eq!(wren(&["--max-depth", "50", "-e", code]).code, 70);
}

#[test]
fn output_and_errors_keep_their_order_in_one_pipe() {
    let main = "System.print(1)\nFiber.new {\nimport \"./bad\"\n}.try()\nSystem.write(2)\nFiber.abort(\"!\")";
    let folder = Folder::with_files(&[("main.wren", main), ("bad.wren", "break")]);
    let (mut reader, writer) = io::pipe().unwrap();
    let mut command = folder.command(&["--error-format=plain", "main.wren"]);
    command
        .stdout(writer.try_clone().unwrap())
        .stderr(writer)
        .status()
        .unwrap();
    drop(command);
    let mut both = String::new();
    reader.read_to_string(&mut both).unwrap();
    let expected = "1\n[./bad line 1] Error at 'break': Cannot use 'break' outside of a loop.\n\
                    2!\n[./main line 6] in (script)\n";
    assert_eq!(both, expected);
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::with_files(&[]);
    for arguments in [
        &["-e", "while (true) Fiber.new { System.print(1) }.try()"][..],
        &[
            "-e",
            "import \"io\" for Stdout\nwhile (true) Fiber.new { System.print(1) && Stdout.flush() }.try()",
        ],
        &["completions", "bash"],
        &["--help"],
    ] {
        let (_, writer) = io::pipe().unwrap();
        let run = finish(folder.command(arguments).stdout(writer));
        assert_eq!((run.code, run.stderr.as_str()), (0, ""), "{arguments:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn output_that_cannot_be_written_is_an_error() {
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    let run = finish(
        Folder::with_files(&[])
            .command(&["-e", "System.print(1)"])
            .stdout(full),
    );
    assert_eq!(run.code, 74);
    assert!(run.stderr.starts_with("Could not write the output"));
}

#[cfg(unix)]
#[test]
fn a_read_that_would_never_end_can_be_caught() {
    for read in [
        "File.open(\"/dev/zero\").readBytes(1e12)",
        "Stdin.readLine()",
    ] {
        let code =
            format!("import \"io\" for File, Stdin\nSystem.print(Fiber.new {{ {read} }}.try())");
        let zeros = fs::File::open("/dev/zero").unwrap();
        let folder = Folder::with_files(&[]);
        let run = finish(folder.command(&["-e", &code]).stdin(zeros));
        assert_eq!(run.stdout, "Out of memory.\n", "{read}");
    }
}

#[test]
fn a_prompt_appears_and_timers_run_while_input_is_awaited() {
    let code = r#"
        import "io" for Stdin
        import "scheduler" for Scheduler
        import "timer" for Timer
        Scheduler.add { System.print(Timer.sleep(1) || "still waiting") }
        System.write("Name? ")
        System.print(Stdin.readLine())
    "#;
    let folder = Folder::with_files(&[]);
    let mut command = folder.command(&["-e", code]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "Name? still waiting");
    child.stdin.as_ref().unwrap().write_all(b"Ada\n").unwrap();
    assert_eq!(lines.next().unwrap().unwrap(), "Ada");
    assert!(child.wait().unwrap().success());
}

#[test]
fn explain_lists_the_codes_and_explains_each_spelling_of_one() {
    let heading = "E0401  The receiver has no method with this signature.\n";
    assert!(wren(&["explain"]).stdout.contains(heading));
    for code in ["E0401", "e0401", "401", "[E0401]"] {
        let page = wren(&["explain", code]).stdout;
        assert!(
            page.starts_with(heading) && page.contains("```wren"),
            "{page}"
        );
    }
    assert_eq!(wren(&["explain", "E9999"]).code, 64);
}

#[test]
fn completions_name_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(
            wren(&["completions", shell]).stdout.contains("max-steps"),
            "{shell}"
        );
    }
}
