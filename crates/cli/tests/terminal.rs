//! The REPL, colour and keyboard input, on a real pseudo-terminal.

#![cfg(unix)]

use std::process::Command;

use rexpect::session::{PtySession, spawn_command};
use tempfile::TempDir;

/// The line editor writes this each time that it is ready for keys.
const READY: &str = "\x1b[?2004h";

/// Only a failing test ever waits this long.
const PATIENCE_MILLISECONDS: u64 = 30_000;

struct Terminal(PtySession);

fn wren(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wren"));
    command.args(arguments).env_clear();
    command.envs([("TERM", "xterm"), ("NO_COLOR", "1"), ("WREN_HISTORY", "")]);
    command
}

impl Terminal {
    fn spawn(command: Command) -> Terminal {
        Terminal(spawn_command(command, Some(PATIENCE_MILLISECONDS)).unwrap())
    }

    fn repl(command: Command) -> Terminal {
        let mut terminal = Terminal::spawn(command);
        terminal.until(READY);
        terminal
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Waits for `text`, and returns what came before it.
    fn until(&mut self, text: &str) -> String {
        self.0.exp_string(text).unwrap().replace('\r', "")
    }

    /// Types a line and returns the REPL's answer.
    fn enter(&mut self, line: &str) -> String {
        self.press(&format!("{line}\r"));
        let screen = self.until(READY);
        screen.split_once('\n').unwrap().1.to_owned()
    }
}

#[test]
fn expressions_show_their_value_and_statements_do_not() {
    let mut repl = Terminal::repl(wren(&[]));
    assert_eq!(repl.enter("var list = [1, 2]"), "");
    assert_eq!(repl.enter("list.count * 21"), "42\n");
    assert_eq!(repl.enter("{\"key\": list}"), "{\"key\": [1, 2]}\n");
    assert_eq!(repl.enter("System.print(\"once\")"), "once\n");
    assert_eq!(repl.enter("System.write(\"kept\")"), "kept\n");
    assert_eq!(repl.enter("\"\\e[2J\""), "\\x1b[2J\n");
    assert_eq!(repl.enter("import \"timer\" for Timer"), "");
    assert_eq!(repl.enter("Timer.sleep(1) || \"woke\""), "woke\n");
    repl.press("\x04");
    repl.0.exp_eof().unwrap();
}

#[test]
fn an_entry_can_end_the_session_with_a_code() {
    let mut shell = Command::new("sh");
    shell.args(["-c", "\"$0\"; echo \"code $?\"", env!("CARGO_BIN_EXE_wren")]);
    shell.envs([("TERM", "xterm"), ("WREN_HISTORY", "")]);
    let mut repl = Terminal::repl(shell);
    repl.enter("import \"os\" for Process");
    repl.press("Process.exit(3)\r");
    repl.until("code 3");
}

#[test]
fn an_unfinished_entry_goes_on() {
    let mut repl = Terminal::repl(wren(&[]));
    for line in [
        "class Bird {",
        "  static song { \"twee",
        "t\" } /* }",
        "*/",
        "}",
        "Bird.song +",
    ] {
        assert_eq!(repl.enter(line), "");
    }
    assert_eq!(repl.enter("\"!\""), "twee\nt!\n");

    assert_eq!(repl.enter("[1,"), "");
    repl.press("\x03");
    repl.until(READY);
    assert_eq!(repl.enter("2"), "2\n");
}

#[test]
fn lines_that_arrive_together_are_all_run() {
    let mut repl = Terminal::repl(wren(&[]));
    repl.press("var a = 20\rvar b = 22\ra + b\r");
    repl.until("\n42\r\n");
}

#[test]
fn a_pasted_entry_shows_its_last_expression() {
    let mut repl = Terminal::repl(wren(&[]));
    let mut paste = |text: &str| {
        repl.press(&format!("\x1b[200~{text}\x1b[201~\r"));
        repl.until(READY)
    };
    assert!(paste("var a = 20\nvar b = 22\na + b").ends_with("\n42\n"));
    assert!(paste("System.print(a)\na * b // the product\n").ends_with("\n20\n440\n"));
    assert_eq!(
        paste("var c = 7\nSystem.print(c * c)")
            .matches("\n49\n")
            .count(),
        1
    );
    assert!(paste("a = 0\nMissing").contains("not defined"));
    assert!(paste("a").ends_with("\n20\n"));
}

#[test]
fn strings_inside_a_list_or_a_map_are_quoted() {
    let mut repl = Terminal::repl(wren(&[]));
    assert_eq!(
        repl.enter(r#"["1", 1, {"a\"\n": ["\%"]}]"#),
        "[\"1\", 1, {\"a\\\"\\n\": [\"\\%\"]}]\n"
    );
    repl.enter("var ring = [1]");
    assert_eq!(repl.enter("ring.add(ring)"), "[1, [...]]\n");
}

#[test]
fn help_and_exit_are_answered_unless_they_are_variables() {
    let mut repl = Terminal::repl(wren(&[]));
    assert!(repl.enter("help").contains(":trace CODE"));
    repl.enter("var help = 1");
    assert_eq!(repl.enter("help"), "1\n");
    assert!(repl.enter(":help").contains(":trace CODE"));
    assert!(repl.enter(":nonsense").contains("no such command"));
    assert!(repl.enter(":ast").contains("`:ast 1 + 2`"));
    repl.press("exit\r");
    repl.0.exp_eof().unwrap();
}

#[test]
fn commands_show_the_stages_of_an_entry() {
    let mut repl = Terminal::repl(wren(&[]));
    assert!(repl.enter(":tokens 1 + a").contains("Plus"));
    assert_eq!(repl.enter(":ast 1 +"), "");
    assert!(repl.enter("2 * 3").contains("right: Binary *"));

    repl.enter("var side = 6");
    assert!(
        repl.enter(":trace var area = side * 7")
            .contains("declare area = 42")
    );
    assert_eq!(repl.enter("area"), "42\n");
    assert!(
        repl.enter(":trace while (true) {}")
            .contains("limit of 10000 events")
    );
    assert_eq!(repl.enter("area"), "42\n");
}

#[test]
fn an_error_leaves_the_session_intact() {
    let mut repl = Terminal::repl(wren(&["--max-steps", "1000"]));
    repl.enter("var kept = 1");
    assert!(
        repl.enter("kept.nope")
            .contains("Num does not implement 'nope'.")
    );
    assert!(repl.enter("var fresh = Missing").contains("not defined"));
    assert!(repl.enter("fresh").contains("not defined"));
    assert!(repl.enter("while (true) {}").contains("max-steps"));
    assert_eq!(repl.enter("var fresh = 2"), "");
    assert_eq!(
        repl.enter("(1..3).map {|it| it + kept + fresh }.toList"),
        "[4, 5, 6]\n"
    );
}

#[test]
fn a_later_entry_may_declare_a_name_again() {
    let mut repl = Terminal::repl(wren(&[]));
    for line in [
        "import \"random\" for Random",
        "import \"random\" for Random",
        "var count = 1",
        "class Bird { construct new() {} }",
        "var old = Bird.new()",
        "var sing = Fn.new { Bird.song * count }",
        "var count = count + 1",
        "class Bird { static song { \"la\" } }",
    ] {
        assert_eq!(repl.enter(line), "", "{line}");
    }
    assert_eq!(
        repl.enter("[sing.call(), old is Bird]"),
        "[\"lala\", false]\n"
    );

    assert!(repl.enter("var count = Missing").contains("not defined"));
    assert!(repl.enter("var count = 1.nope").contains("'nope'"));
    assert_eq!(repl.enter("count"), "2\n");
    assert!(repl.enter("class List {}").contains("A core class"));
}

#[test]
fn control_c_stops_the_program_and_not_the_repl() {
    let mut repl = Terminal::repl(wren(&[]));
    repl.enter("import \"timer\" for Timer");
    repl.enter("import \"io\" for Stdin");
    for endless in ["while (true) {}", "Timer.sleep(1e9)", "Stdin.readLine()"] {
        repl.press(&format!("if (System.print(6 * 7)) {endless}\r"));
        repl.until("42\r\n");
        repl.press("\x03");
        assert!(repl.until(READY).contains("Interrupted."));
        assert_eq!(repl.enter("Timer"), "Timer\n");
    }
}

#[test]
fn tab_completes_variables_and_methods() {
    let mut repl = Terminal::repl(wren(&[]));
    repl.enter("var feathers = [1, 2, 3]");
    assert_eq!(repl.enter("feat\t.isEm\t"), "false\n");
    assert_eq!(repl.enter("\"wren\".startsW\t\"w\")"), "true\n");
    assert_eq!(repl.enter("Seque\t"), "Sequence\n");
}

#[test]
fn history_lasts_between_sessions() {
    const UP: &str = "\x1b[A";
    let folder = TempDir::new().unwrap();
    for keys in ["6 * 7", UP] {
        let mut command = wren(&[]);
        command.env("WREN_HISTORY", folder.path().join("history"));
        assert_eq!(Terminal::repl(command).enter(keys), "42\n");
    }
}

#[test]
fn colour_is_used_unless_it_is_turned_off() {
    let colored = |arguments| {
        let mut command = wren(arguments);
        command.env_remove("NO_COLOR");
        command
    };
    let screen = |command| Terminal::spawn(command).0.exp_eof().unwrap();
    assert!(screen(colored(&["-e", "var"])).contains("\x1b[31m"));
    assert!(!screen(wren(&["-e", "var"])).contains('\x1b'));

    let mut repl = Terminal::repl(colored(&[]));
    repl.press("var");
    repl.until("\x1b[35mvar\x1b[0m");
}

#[test]
fn a_program_reads_lines_and_raw_keys() {
    let code = r#"
        import "io" for Stdin
        System.write("%(Stdin.isTerminal)? ")
        var line = Stdin.readLine()
        Stdin.isRaw = true
        System.write("key? ")
        System.print([line, Stdin.readByte()])
    "#;
    let mut terminal = Terminal::spawn(wren(&["-e", code]));
    terminal.until("true? ");
    terminal.press("Ada\r");
    terminal.until("key? ");
    terminal.press("\x03");
    terminal.until("[Ada, 3]\r\n");
}

#[test]
fn the_terminal_is_restored_however_a_program_ends() {
    for ending in ["", "Fiber.abort(1)", "Process.exit(3)"] {
        let code = format!(
            "import \"io\" for Stdin \n import \"os\" for Process \n Stdin.isRaw = true \n {ending}"
        );
        let script =
            r#"before=$(stty -g); "$0" -e "$1"; [ "$before" = "$(stty -g)" ]; echo "changed: $?.""#;
        let mut shell = Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_wren"), &code]);
        let mut terminal = Terminal::spawn(shell);
        terminal.until("changed: ");
        assert_eq!(terminal.until("."), "0", "{ending}");
    }
}
