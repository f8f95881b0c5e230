//! What a trace says of a run. The page itself is tested in a browser, from `page/tests`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use insta::assert_snapshot;
use serde_json::Value;
use wren_diagnostics::Source;
use wren_evaluator::{Builder, Error, Vm};
use wren_host::{Capture, Host, HostBuilder, read_script};
use wren_inspect::{Format, Trace};

fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn host(script: &Source) -> HostBuilder {
    Host::builder(script).sandbox().input("")
}

fn trace_with(script: &Source, vm: Builder, trace: impl FnOnce(Capture) -> Trace) -> String {
    let out = Capture::default();
    let _ = trace(out.clone()).run(script, host(script), vm);
    String::from_utf8(out.take()).unwrap()
}

fn narrate(code: &str) -> String {
    let trace = |out| Trace::lines(Format::Text, out);
    trace_with(&Source::new("main", code), Vm::builder(), trace)
}

fn events(script: &Source, vm: Builder, max_events: usize) -> Vec<Value> {
    let trace = |out| Trace::lines(Format::Json, out).max_events(max_events);
    let lines = trace_with(script, vm, trace);
    let events = lines
        .lines()
        .map(|line| serde_json::from_str(line).unwrap());
    events.collect()
}

#[test]
fn the_examples() {
    for name in ["counter", "super", "generator"] {
        let path = workspace().join(format!("docs/examples/{name}.wren"));
        assert_snapshot!(name, narrate(&fs::read_to_string(path).unwrap()));
    }
}

#[test]
fn errors_timers_and_transfers() {
    assert_snapshot!(narrate(
        "import \"timer\" for Timer\n\
         Timer.sleep(5)\n\
         Fiber.new { null.size }.try()\n\
         Fiber.new { Fiber.abort(1..2) }.transfer()"
    ));
}

#[test]
fn the_library_is_hidden_unless_asked_for() {
    let code = "[7].each {|n| n }";
    assert_snapshot!(narrate(code));
    let trace = |out| Trace::lines(Format::Text, out).with_library();
    let all = trace_with(&Source::new("main", code), Vm::builder(), trace);
    assert!(all.contains("enter Sequence.each(_) with this = List#1"));
}

#[test]
fn a_name_is_never_given_to_a_second_object() {
    let text = narrate("for (i in 1..3) [i]");
    assert!(text.contains("[i] → List#3"), "{text}");
}

#[test]
fn json_has_every_kind_of_event() {
    let code = "{\nvar a = \"\\xff\"\nFiber.new { Fiber.abort(System.write(a)) }.try()\n}";
    let mut events = events(&Source::new("main", code), Vm::builder(), 100);
    assert!(events.iter().all(|event| event["version"] == 1));
    events.sort_by_key(|event| event["event"].to_string());
    events.dedup_by_key(|event| event["event"].clone());
    let lines: Vec<_> = events.iter().map(Value::to_string).collect();
    assert_snapshot!(lines.join("\n"));
}

#[test]
fn a_run_that_ends_badly_leaves_the_trace_so_far() {
    for (code, max_steps, outcome) in [
        ("while (true) {}", u64::MAX, "trace-limit"),
        ("(1..1e18).count", u64::MAX, "trace-limit"),
        ("while (true) {}", 10, "runtime-error"),
        ("1.size", u64::MAX, "runtime-error"),
    ] {
        let vm = Vm::builder().max_steps(max_steps);
        let events = events(&Source::new("main", code), vm, 50);
        assert!((3..=51).contains(&events.len()), "{code}");
        assert_eq!(events.last().unwrap()["outcome"], outcome, "{code}");
    }
}

#[test]
fn a_closed_output_ends_the_run() {
    struct Closed;
    impl Write for Closed {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let script = Source::new("main", "while (true) {}");
    let trace = Trace::lines(Format::Text, Closed).max_events(usize::MAX);
    let result = trace.run(&script, host(&script), Vm::builder());
    assert!(matches!(result, Err(Error::Output(_))));
}

#[test]
fn a_page_is_whole_and_keeps_text_as_text() {
    let script = Source::new("</script>", "System.print(\"</script><!--\")");
    let page = trace_with(&script, Vm::builder(), |out| Trace::page(out, io::sink()));
    assert_eq!(page.matches("</script>").count(), 2);
    for reference in ["<!--", "<link", " src=", "\nimport "] {
        assert!(!page.contains(reference), "{reference}");
    }
}

/// The page's recorder looks at all of a run at every step, so this covers every kind of value.
#[test]
fn tracing_changes_no_spec_test() {
    let mut waiting = vec![workspace().join("spec-tests")];
    let mut compared = 0;
    while let Some(path) = waiting.pop() {
        if let Ok(entries) = fs::read_dir(&path) {
            waiting.extend(entries.map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|it| it == "wren") {
            let script = read_script(&path).unwrap();
            let vm = || {
                Vm::builder()
                    .max_steps(300)
                    .max_memory(8 << 20)
                    .clock(|| 0.0)
                    .seeds(|| 1)
            };
            let (plain, traced) = (Capture::default(), Capture::default());
            let expected = host(&script).output(plain.clone()).build(vm()).run(&script);
            let trace = Trace::page(io::sink(), traced.clone()).max_events(600);
            let result = trace.run(&script, host(&script), vm());
            let [expected, result] = [expected, result].map(|it| it.map_err(|it| it.to_string()));
            if !matches!(&result, Err(error) if error.contains("The trace reached its limit")) {
                assert_eq!(
                    (result, traced.take()),
                    (expected, plain.take()),
                    "{path:?}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 1000);
}
