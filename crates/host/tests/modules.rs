//! What `io`, `os`, `timer` and `scheduler` do, with and without the sandbox.

mod common;

use common::Folder;
use wren_evaluator::{Code, Error, Vm};
use wren_host::{Capture, Host, HostBuilder, script_from_bytes};

const IMPORTS: &str = r#"
import "io" for Directory, File, FileFlags, Stat, Stdin, Stdout
import "os" for Platform, Process
import "scheduler" for Scheduler
import "timer" for Timer
var Here = Process.arguments[0]
var Data = Here + "/data.txt"
"#;

fn run_with(code: &str, configure: impl FnOnce(HostBuilder) -> HostBuilder) -> String {
    let main = format!("{IMPORTS}{code}");
    Folder::with_files(&[("main.wren", &main), ("data.txt", "abcdef")]).run("main.wren", configure)
}

fn run(code: &str) -> String {
    run_with(code, |host| host)
}

#[test]
fn files_are_written_and_read_as_bytes() {
    let code = r#"
        var path = Here + "/new"
        File.create(path) {|file|
          file.writeBytes("one\0")
          file.writeBytes("\xff")
          file.writeBytes("N", 1)
        }
        System.print(File.read(path).bytes.toList)
        var file = File.openWithFlags(Data, FileFlags.readWrite)
        file.writeBytes("X", 0)
        System.print([file.readBytes(2), file.readBytes(1e15, 4), file.readBytes(1, 99), file.size])
        System.print([file.isOpen, file.close(), file.isOpen, file.descriptor])
        File.delete(path)
        System.print([File.exists(path), File.exists(Data), File.exists(Here)])
    "#;
    let expected =
        "[111, 78, 101, 0, 255]\n[Xb, ef, , 6]\n[true, null, false, -1]\n[false, true, false]\n";
    assert_eq!(run(code), expected);
}

#[test]
fn folders_are_made_listed_and_examined() {
    let code = r#"
        Directory.create(Here + "/Zoo")
        File.create(Here + "/Zoo/ant").close()
        System.print(Directory.list(Here))
        System.print([Directory.exists(Here), Directory.exists(Data), Stat.path(Here).isDirectory])
        System.print(File.open(Data) {|file| [file.stat.isFile, file.stat.linkCount, File.size(Data)] })
        System.print(File.realPath(Here + "/Zoo/../data.txt") == File.realPath(Data))
    "#;
    assert_eq!(
        run(code),
        "[Zoo, data.txt, main.wren]\n[true, false, true]\n[true, 1, 6]\ntrue\n"
    );
}

#[test]
fn a_block_that_aborts_still_closes_its_file() {
    let code = r#"
        var kept
        System.print(Fiber.new {
          File.open(Data) {|file| Fiber.abort((kept = file) && "no") }
        }.try())
        System.print(kept.isOpen)
    "#;
    assert_eq!(run(code), "no\nfalse\n");
}

#[cfg(unix)]
#[test]
fn errors_have_the_words_of_wren_cli() {
    for (code, message) in [
        ("File.read(1)", "Path must be a string."),
        ("File.read(Data + \"x\")", "no such file or directory"),
        ("File.read(Here)", "illegal operation on a directory"),
        ("File.read(\"x\" * 5000)", "name too long"),
        ("File.read(Data + \"\\0\")", "invalid argument"),
        (
            "File.openWithFlags(Data, null)",
            "Flags must be an integer.",
        ),
        (
            "File.openWithFlags(Data, FileFlags.create | FileFlags.exclusive)",
            "file already exists",
        ),
        (
            "File.open(Data).readBytes(0.5)",
            "Count must be an integer.",
        ),
        (
            "File.open(Data).readBytes(1, -1)",
            "Offset cannot be negative.",
        ),
        ("File.open(Data).writeBytes(1)", "Bytes must be a string."),
        ("File.open(Data).writeBytes(\"x\")", "bad file descriptor"),
        ("File.open(Data) {|file| file }.size", "File is not open."),
        ("Directory.list(Data)", "not a directory"),
        ("Directory.delete(Here)", "directory not empty"),
        ("Process.exit(1.5)", "Exit code must be a 32-bit integer."),
        ("Process.exit(\"1\")", "Exit code must be a 32-bit integer."),
        ("Timer.sleep(\"1\")", "Milliseconds must be a number."),
        ("Timer.sleep(-0.5)", "Milliseconds cannot be negative."),
    ] {
        assert_eq!(run(code), format!("error: {message}"), "{code}");
    }
}

#[test]
fn fibers_wake_in_order_of_time_and_then_of_sleeping() {
    let code = r#"
        for (delay in [2000, 1000.9, 1000.1, 0]) Scheduler.add {
          Timer.sleep(delay)
          System.print(delay)
        }
        System.print("main")
        Timer.sleep(600)
        Timer.sleep(600)
        System.print("main again")
    "#;
    let output = run_with(code, HostBuilder::sandbox);
    assert_eq!(output, "main\n0\n1000.9\n1000.1\nmain again\n2000\n");
}

#[test]
fn scheduled_fibers_start_only_when_another_waits() {
    assert_eq!(run("Scheduler.add { System.print(1) }"), "");
    let code = r#"
        var file = File.open(Data)
        Scheduler.add {
          System.print("closing")
          file.close()
        }
        System.print(file.readBytes(3))
    "#;
    assert_eq!(run(code), "closing\nabc\n");
}

#[test]
fn polling_does_not_keep_other_fibers_asleep() {
    let code = r#"
        var done = false
        Scheduler.add { done = Timer.sleep(5) == null }
        while (!done) Timer.sleep(0)
        System.print("done")
    "#;
    assert_eq!(run_with(code, HostBuilder::sandbox), "done\n");
}

#[test]
fn fibers_that_sleep_for_no_time_finish_ahead_of_a_timer() {
    for (rounds, delay) in [(250_000, 2000), (5000, 1)] {
        let code = format!(
            r#"{IMPORTS}
            var left = {rounds}
            Scheduler.add {{
              while (left > 0) left = Timer.sleep(0) || left - 1
            }}
            Timer.sleep({delay})
            System.print(left)"#
        );
        let script = script_from_bytes("test", code);
        let output = Capture::default();
        let host = Host::builder(&script).sandbox().arguments([".".into()]);
        host.output(output.clone())
            .build(Vm::builder())
            .run(&script)
            .unwrap();
        assert_eq!(output.take(), b"0\n");
    }
}

#[test]
fn a_library_can_suspend_a_fiber_and_resume_it() {
    let code = r#"
        var waiter
        Scheduler.add { Scheduler.resume_(waiter, "value") }
        System.print(Scheduler.await_ { waiter = Fiber.current })
        Scheduler.add { Scheduler.resumeError_(waiter, "error") }
        System.print(Fiber.new { Scheduler.await_ { waiter = Fiber.current } }.try())
    "#;
    assert_eq!(run(code), "value\nerror\n");
}

#[test]
fn only_true_turns_raw_mode_on() {
    let code = r#"
        for (value in [null, 1, "true", false]) {
          Stdin.isRaw = true
          System.write(Stdin.isRaw)
          Stdin.isRaw = value
          System.print(Stdin.isRaw)
        }
    "#;
    assert_eq!(run(code), "truefalse\n".repeat(4));
}

#[test]
fn stderr_takes_any_value_and_comes_after_earlier_output() {
    let code = r#"
        import "io" for Stderr
        System.write("out ")
        Stderr.write("\xff\0")
        Stderr.write(1)
        Stderr.print([null])
        Stderr.print()
    "#;
    let script = script_from_bytes("test", code);
    let both = Capture::default();
    let host = Host::builder(&script).sandbox().error_output(both.clone());
    let host = host.output(std::io::BufWriter::new(both.clone()));
    host.build(Vm::builder()).run(&script).unwrap();
    assert_eq!(both.take(), b"out \xff\x001[null]\n\n");
}

#[test]
fn an_exit_flushes_closes_and_cancels_and_leaves_the_host_usable() {
    let code = r#"
        var file = File.create(Data)
        file.writeBytes("kept")
        Scheduler.add { Fiber.new { System.write("last") && Process.exit(300) }.try() }
        Timer.sleep(1)
        System.print("never")
    "#;
    let folder = Folder::with_files(&[]);
    let script = script_from_bytes("test", format!("{IMPORTS}{code}"));
    let output = Capture::default();
    let mut host = Host::builder(&script)
        .arguments([folder.path("").into()])
        .output(std::io::BufWriter::new(output.clone()))
        .build(Vm::builder());
    assert!(matches!(host.run(&script), Err(Error::Exit(300))));
    assert_eq!(output.take(), b"last");

    let again = "Timer.sleep(2)\nSystem.write([file.isOpen, File.read(Data)])\nProcess.exit()";
    assert!(matches!(
        host.run(&script_from_bytes("test", again)),
        Err(Error::Exit(0))
    ));
    assert_eq!(output.take(), b"[false, kept]");
}

#[test]
fn a_real_path_can_be_joined_to_as_any_other() {
    let code = r#"
        var folder = File.realPath(Here)
        System.print([folder.contains("?"), File.read(folder + "/./data.txt")])
    "#;
    assert_eq!(run(code), "[false, abcdef]\n");
}

#[test]
fn an_error_cancels_waiting_fibers_and_points_at_the_program() {
    let failing = r#"
        import "scheduler" for Scheduler
        import "timer" for Timer
        Scheduler.add { Timer.sleep(-1) }
        Timer.sleep(1)
        System.print("cancelled")
    "#;
    let failing = script_from_bytes("test", failing);
    let output = Capture::default();
    let mut host = Host::builder(&failing)
        .output(output.clone())
        .build(Vm::builder());

    let error = host.run(&failing).unwrap_err();
    let diagnostic = &error.diagnostics()[0];
    assert_eq!((&diagnostic.source, diagnostic.line()), (&failing, 4));
    assert_eq!(diagnostic.trace.len(), 1);

    host.run(&script_from_bytes("test", "System.print(Timer.sleep(2))"))
        .unwrap();
    assert_eq!(output.take(), b"null\n");
}

#[test]
fn the_rest_of_the_input_is_read_once_and_then_its_end_is_an_error() {
    let code = r#"while (true) System.write("<%(Stdin.readLine())>")"#;
    for (input, lines) in [
        ("", ""),
        ("a", "<a>"),
        ("a\n", "<a><>"),
        ("a\r\n\nb", "<a\r><><b>"),
    ] {
        let output = run_with(code, |host| host.input(input));
        assert_eq!(output, format!("{lines}error: Stdin was closed."));
    }
}

#[test]
fn bytes_and_lines_come_from_the_same_input() {
    let code =
        "System.print([Stdin.readByte(), Stdin.readByte(), Stdin.readLine(), Stdin.readByte()])";
    assert_eq!(
        run_with(code, |host| host.input(b"\0\nline\n\xff")),
        "[0, 10, line, 255]\n"
    );
}

#[test]
fn the_sandbox_takes_away_files_and_the_process() {
    for code in [
        "File.read(Data)",
        "File.create(Data)",
        "File.delete(Data)",
        "File.exists(Data)",
        "File.size(Data)",
        "File.realPath(Data)",
        "File.open_(Data, 1)",
        "Stat.path(Data)",
        "Directory.create(Here + \"/new\")",
        "Directory.delete(Here)",
        "Directory.exists(Here)",
        "Directory.list(Here)",
        "Platform.homePath",
        "Process.cwd",
        "Process.pid",
        "Process.ppid",
    ] {
        let output = run_with(code, HostBuilder::sandbox);
        assert!(
            output.starts_with("error: The sandbox does not allow"),
            "{code}: {output}"
        );
    }
}

#[test]
fn waiting_fibers_count_towards_the_memory_budget() {
    let code = r#"
        import "scheduler" for Scheduler
        import "timer" for Timer
        for (count in 1..100) Scheduler.add {
          var ballast = "x" * 100000
          Timer.sleep(1)
        }
        Timer.sleep(2)
    "#;
    let script = script_from_bytes("test", code);
    let mut host = Host::builder(&script)
        .sandbox()
        .build(Vm::builder().max_memory(1 << 20));
    let error = host.run(&script).unwrap_err();
    assert_eq!(error.diagnostics()[0].code, Code::MemoryBudget);
}

#[test]
fn the_sandbox_keeps_arguments_and_sleeps_for_no_time() {
    let code = "Timer.sleep(1/0)\nTimer.sleep(0/0)\nSystem.print(Process.allArguments)";
    assert_eq!(
        run_with(code, HostBuilder::sandbox),
        "[wren, FOLDER/main.wren, FOLDER]\n".replace('/', std::path::MAIN_SEPARATOR_STR)
    );
}

#[test]
fn the_sandbox_limits_how_many_fibers_wait() {
    let output = run_with("while (true) Timer.ticket_(1)", HostBuilder::sandbox);
    assert_eq!(output, "error: Too many fibers are waiting.");
}
