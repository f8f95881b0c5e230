//! The oracle, and the two tools that rest on it: blessing and comparing.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};
use tempfile::TempDir;
use wren_oracle::{Oracle, Program, Suite, Workers};

struct Folder(TempDir);

impl Folder {
    fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        path
    }

    fn observe(&self, text: impl AsRef<[u8]>) -> Value {
        let program = Program::read(&self.write("app/main.wren", text)).unwrap();
        let json = oracle().observe(&program).to_json();
        serde_json::from_str(&json.replace(&format!("{}/", self.0.path().display()), "")).unwrap()
    }
}

fn oracle() -> Oracle {
    let mut oracle = Oracle::default();
    oracle.max_steps = 100_000;
    oracle
}

fn observe(text: impl AsRef<[u8]>) -> Value {
    Folder::new().observe(text)
}

/// Each caveat as `kind:line`.
fn caveats(seen: &Value) -> Vec<String> {
    let caveats = seen["caveats"].as_array().unwrap().iter();
    caveats
        .map(|it| format!("{}:{}", it["kind"].as_str().unwrap(), it["line"]))
        .collect()
}

#[test]
fn the_json_holds_output_error_and_caveats() {
    let seen = observe("System.print(\"\\xff%(1 << 40)\")\nnull.size\n");
    insta::assert_snapshot!(format!("{seen:#}"));
}

#[test]
fn each_outcome_has_its_exit_code() {
    for (text, outcome, exit_code, line) in [
        ("System.print(1)", "success", 0, Value::Null),
        ("\nvar = 1\n)", "compile-error", 65, json!(2)),
        ("\n\nFiber.abort(1)", "runtime-error", 70, json!(3)),
        (
            "\nFiber.new {\nwhile (true) {}\n}.try()",
            "budget-exhausted",
            70,
            json!(3),
        ),
    ] {
        let seen = observe(text);
        let found = json!([seen["outcome"], seen["exit_code"], seen["error"]["line"]]);
        assert_eq!(found, json!([outcome, exit_code, line]));
    }
}

#[test]
fn each_thing_relied_on_is_listed_once_for_each_place() {
    let seen = observe(
        "import \"random\" for Random
        for (round in 1..3) System.clock
        Random.new().float() + Random.new(1).float()
        for (key in {1: 2, 3: 4}.keys) {}
        -1 & 1
        Num.fromString(\" \")
        while (true) {}",
    );
    let wanted = "clock:2 randomness:3 map-order:4 undefined-arithmetic:5 divergence:6 budget:7";
    assert_eq!(caveats(&seen).join(" "), wanted);
}

#[test]
fn what_only_looks_risky_has_no_caveat() {
    for text in [
        "System.print({1: 2})",
        "var map = {1: 2, 3: 4}\nSystem.print(map[1] + map.count)",
        "if (false) System.print(System.clock)",
        "var mask = 0xff\nSystem.print(mask)",
        "Fn.new {|a| a }.call(1, 2)",
        "2.2250738585072014e-308 + 1.e5 + 0.e999",
        "System.print([1.sin, 2.pow(0.5), 2.pow(10) == 1024, {Num.nan: 1}])",
        "var map = {1: 2}\nfor (entry in map) map[1] = 3\nmap.clear()\nmap[2] = 1\nmap.keys.take(1).toList",
        "class Check {\n  static helper_() {}\n}\nCheck.helper_()",
        "class Own is (Own || Object) {}",
        "\"%([1)\"",
        "class A {\n  a=(value) {}\n  b() {\n    a =\n 1\n  }\n}",
        "System.print(\"\\\\Uffffffff é\"[0..-1].trim())",
    ] {
        assert_eq!(observe(text)["caveats"], json!([]), "{text}");
    }
}

#[test]
fn a_caveat_is_found_in_its_less_obvious_forms() {
    for (rule, text) in [
        (
            "map.iterate",
            "var map = {1: 2}\nmap.toString\nmap.iteratorValue(1)",
        ),
        ("map.stale-iterator", "({1: 2}).iterate(0)"),
        ("divergences.hex-line-count", "0x8000000000000000\n"),
        ("divergences.newline-after-parenthesis", "class A { +(\n"),
        (
            "divergences.newline-after-parenthesis",
            "class A {\n  construct new(\n\n) {}\n}",
        ),
        ("num.inexact", "System.print(27.cbrt == 3)"),
        (
            "num.from-string",
            "Num.fromString(\"2.2250738585072012e-308!\")",
        ),
        (
            "divergences.private-methods",
            "class A {\n  addCore_(x) {}\n}\n[].addCore_(1)",
        ),
        (
            "divergences.argument-is",
            "class A {\n  static is(a) {}\n  static toString { A }\n}\nSystem.print(A)",
        ),
        (
            "divergences.extra-arguments",
            "Fn.new {\n  class A {\n    a { __a }\n  }\n}.call(1)",
        ),
        (
            "divergences.newline-after-parenthesis",
            "import \"meta\" for Meta\nMeta.compileExpression(\"{1: (\\n2)}\")",
        ),
    ] {
        assert_eq!(observe(text)["caveats"][0]["rule"], rule, "{text}");
    }
}

#[test]
fn the_error_is_the_first_and_not_the_highest() {
    let seen = observe("Undefined\n)");
    assert_eq!(seen["error"]["line"], 2);
    assert_eq!(seen["other_errors"][0]["line"], 1);
}

#[test]
fn a_run_is_repeatable() {
    let text = "import \"random\" for Random\nSystem.print([System.clock, Random.new().float()])";
    assert_eq!(observe(text), observe(text));
}

#[test]
fn a_flood_of_output_is_a_budget() {
    let seen = observe("var line = \"x\" * 1e6\nwhile (true) System.write(line)");
    assert_eq!(seen["outcome"], "budget-exhausted");
    assert_eq!(caveats(&seen), ["budget:1"]);
}

#[test]
fn imports_start_from_the_programs_folder_and_cannot_leave_it() {
    let folder = Folder::new();
    folder.write("app/lib/near.wren", "var Near = (\n1)");
    folder.write("far.wren", "System.print(\"escaped\")");
    let seen = folder.observe("import \"./lib/near\" for Near\nSystem.print(Near)");
    assert_eq!(seen["stdout"], "1\n");
    assert_eq!(seen["caveats"][0]["path"], "app/lib/near.wren");

    let seen = folder.observe("import \"../far\"");
    assert_eq!(seen["error"]["message"], "Could not load module '../far'.");
    assert_eq!(caveats(&seen), ["host:1", "unspecified:1"]);
}

#[test]
fn input_comes_from_the_annotations() {
    let seen = observe(
        "// stdin: Ada\n// stdin: B\nimport \"io\" for Stdin\nSystem.print(Stdin.readLine())",
    );
    assert_eq!(seen["stdout"], "Ada\n");
    assert_eq!(caveats(&seen), ["host:3"]);
}

/// The file after blessing, or why that was refused. Checks what must hold of every blessing.
fn bless(text: impl AsRef<[u8]>) -> Result<String, String> {
    let folder = Folder::new();
    folder.write("lib.wren", "null.size");
    let path = folder.write("main.wren", &text);
    let run = || {
        let suite = Suite::from_paths(std::slice::from_ref(&path)).unwrap();
        let blessings = wren_oracle::bless(&suite, &oracle(), Workers::default()).unwrap();
        (blessings, fs::read(&path).unwrap())
    };
    let (first, blessed) = run();
    if !first.none_refused() {
        assert_eq!(blessed, text.as_ref(), "a refusal changed the file");
        return Err(first.to_string());
    }
    let (second, again) = run();
    assert_eq!(second.to_string(), "0 blessed, 1 unchanged, 0 refused\n");
    assert_eq!(again, blessed);
    Ok(String::from_utf8(blessed).unwrap())
}

#[test]
fn output_is_annotated_where_it_is_printed() {
    let text = r#"// A note.
System.print("one") // Another.
var show = Fn.new {|value| System.print(value) }
show.call(" two ")
for (n in 1..2) {
  System.print(n) // expect: stale
  // expect error
}
{
  System.print("three") /* kept */
  System.print()
}
System.write("four")
System.print("""
five
six
""")
show.call("seven").size
System.print("never")
"#;
    insta::assert_snapshot!(bless(text).unwrap());
}

#[test]
fn blessing_changes_nothing_but_expectations() {
    for (before, after) in [
        ("", ""),
        ("System.print(1)", "System.print(1) // expect: 1"),
        (
            "System.print(\"1\\n2\")",
            "System.print(\"1\\n2\")\n// expect: 1\n// expect: 2",
        ),
        (
            "\u{feff}System.print(\"1\\n2\")\r\nSystem.print(3)\r\n",
            "\u{feff}System.print(\"1\\n2\")\r\n// expect: 1\r\n// expect: 2\r\nSystem.print(3) // expect: 3\r\n",
        ),
        (
            "// expect: 0\nSystem.print(1)\n",
            "// expect: 1\nSystem.print(1)\n",
        ),
        (
            "var a = 1 // Why. // expect: gone\n\t// expect: too\n",
            "var a = 1 // Why.\n",
        ),
        (
            "System.print(1) // stdin: a\n",
            "System.print(1) // stdin: a\n// expect: 1\n",
        ),
        (
            "System.print(1) /* a\nb */\n",
            "System.print(1) /* a\nb */\n// expect: 1\n",
        ),
        ("var a = )\nvar b\n", "var a = ) // expect error\nvar b\n"),
        (
            "#!/bin/wren\n\"open\n",
            "#!/bin/wren\n// expect error line 4\n\"open\n",
        ),
    ] {
        assert_eq!(bless(before).as_deref(), Ok(after));
    }
}

#[test]
fn what_annotations_cannot_express_is_refused() {
    for (text, reason) in [
        (&b"System.print(System.clock)"[..], "[system.clock]"),
        (b"while (true) {}", "A budget ended the run"),
        (b"System.print(\"\\xff\")", "not UTF-8"),
        (b"System.print(\"a\\rb\")", "carriage return"),
        (b"Fiber.abort(\"a\\nb\")", "not one line"),
        (b"Fiber.abort(\"caf\\xe9\")", "error is not UTF-8"),
        (b"import \"./lib\"", "another module"),
        (b"System.print(\"/\" + \"/ expect error\")", "misread"),
        (b"System.print(\"/\" + \"/ skip: all\")", "misread"),
        (b"var a = \"// expect: 1\"", "misread"),
        (b"\"%(null.size) \n\"", "cannot take a comment"),
        (b"\xff\xfe-\0n\0u\0l\0l\0", "not saved as UTF-8"),
    ] {
        let refusal = bless(text).unwrap_err();
        assert!(refusal.contains(reason), "{refusal}");
    }
}

#[test]
#[cfg(unix)]
fn blessing_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new();
    let (file, link) = (
        folder.write("real.wren", "System.print(1)"),
        folder.0.path().join("link.wren"),
    );
    fs::set_permissions(&file, fs::Permissions::from_mode(0o750)).unwrap();
    symlink(&file, &link).unwrap();
    let suite = Suite::from_paths(std::slice::from_ref(&link)).unwrap();
    wren_oracle::bless(&suite, &oracle(), Workers::default()).unwrap();
    assert!(link.is_symlink());
    assert_eq!(fs::read(&file).unwrap(), b"System.print(1) // expect: 1");
    assert_eq!(
        fs::metadata(&file).unwrap().permissions().mode() & 0o777,
        0o750
    );
}

#[test]
#[cfg(unix)]
fn a_difference_is_explained_only_by_a_caveat_that_came_before_it() {
    use wren_oracle::{Format, Implementation, Level};
    let folder = Folder::new();
    let uses_order = "System.print(\"first\")\nSystem.print({1: 2, 3: 4})";
    // The stand-in does what each program's last line tells it to.
    for (name, text, answer) in [
        (
            "cascade",
            "var = 1",
            "printf '[a line 1] Error\\n[a line 2] Error\\n' >&2; exit 65",
        ),
        ("crash", uses_order, "echo first; exit 139"),
        ("early", uses_order, "echo wrong; echo '{3: 4, 1: 2}'"),
        ("late", uses_order, "echo first; echo '{3: 4, 1: 2}'"),
        ("newline", "System.write(1)", "echo 1"),
        ("same", uses_order, "echo first; echo '{1: 2, 3: 4}'"),
    ] {
        folder.write(&format!("{name}.wren"), format!("{text}\n// {answer}"));
    }
    let mock = folder.write("mock", "eval \"$(tail -n 1 \"$1\" | cut -c 4-)\"");
    let mock = Implementation::from_command(&format!("sh {}", mock.display())).unwrap();
    let paths = [folder.0.path().to_owned()];
    let compared =
        wren_oracle::diff(&paths, &mock, &oracle(), Level::Full, Workers::default()).unwrap();
    assert!(!compared.all_agree());
    let render = |format| {
        compared
            .render(format)
            .replace(&format!("{}/", paths[0].display()), "")
    };
    insta::assert_snapshot!("diff_text", render(Format::Text));
    insta::assert_snapshot!("diff_json", render(Format::Json));
}
