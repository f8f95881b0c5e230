//! What the stepper's page is told of a run. How it draws that is tested from `page/tests`.

use std::io;

use insta::assert_snapshot;
use serde_json::Value;
use wren_diagnostics::Source;
use wren_evaluator::Vm;
use wren_host::{Capture, Host};
use wren_inspect::Trace;

/// The tables of a page's recording, which `page/recording.js` describes.
struct Tables(Value);

impl Tables {
    fn get(&self, table: &str, id: &Value) -> &Value {
        &self.0[table][id.as_u64().unwrap() as usize]
    }

    fn text(&self, id: &Value) -> &str {
        self.get("texts", id).as_str().unwrap()
    }

    fn list(&self, table: &str, id: &Value) -> impl DoubleEndedIterator<Item = &Value> + use<'_> {
        self.get(table, id).as_array().unwrap().iter()
    }

    fn phrase(&self, id: &Value) -> String {
        self.list("phrases", id).map(|it| self.text(it)).collect()
    }

    /// A call's title, its variables and what it has left to do. `work` is the running call's.
    fn call(&self, id: &Value, work: &Value) -> String {
        let call = self.get("calls", id);
        let card = self.get("cards", &call[0]);
        let mut line = self.text(&card[0]).to_owned();
        for row in card[2].as_array().unwrap() {
            let row = self.get("rows", row);
            line += &format!(", {} = {}", self.text(&row[0]), self.text(&row[1]));
        }
        let work = if call[1].is_null() { work } else { &call[2] };
        if !work.is_null() {
            let work = self.get("works", work);
            let parts = [
                self.phrase(&work[0]),
                self.phrase(&work[1]),
                self.text(&work[2]).into(),
            ];
            for (start, part) in [": ", ", with ▢ from ", " → "].iter().zip(parts) {
                line.extend([*start, &part].into_iter().filter(|_| !part.is_empty()));
            }
        }
        line
    }
}

/// Each step at which one stops when going by statement, with the calls that are under way.
fn stops(code: &str) -> String {
    let (script, page) = (Source::new("main", code), Capture::default());
    let host = Host::builder(&script).sandbox().input("");
    let _ = Trace::page(page.clone(), io::sink()).run(&script, host, Vm::builder());
    let page = String::from_utf8(page.take()).unwrap();
    let (_, json) = page.split_once(r#"id="recording">"#).unwrap();
    let (json, _) = json.split_once("</script>").unwrap();
    let (_, _, tables, steps): (Value, Value, Value, Vec<Value>) =
        serde_json::from_str(json).unwrap();

    let (tables, mut lines) = (Tables(tables), Vec::new());
    for step in steps
        .iter()
        .filter(|it| tables.get("captions", &it[0])[1] == 1)
    {
        lines.push(tables.phrase(&tables.get("captions", &step[0])[3]));
        for fiber in tables.list("lists", &tables.get("scenes", &step[2])[1]) {
            let calls = tables.get("fibers", fiber)[3].as_array().unwrap();
            lines.extend(
                calls
                    .iter()
                    .rev()
                    .map(|call| format!("    {}", tables.call(call, &step[3]))),
            );
        }
    }
    lines.join("\n")
}

#[test]
fn a_recursion_shows_its_pending_work() {
    assert_snapshot!(stops(
        "var Fib = Fn.new {|n|
           if (n < 2) return n
           var first = Fib.call(n - 1)
           return (first + Fib.call(n - 2))
         }
         System.print([0, \"is %(Fib.call(2))\"])"
    ));
}

#[test]
fn conditions_say_which_way_they_go() {
    assert_snapshot!(stops(
        "var n = 0
         while (n < 1) n = n + 1
         if (n == 0) n = 5 else if (n) n = null
         n = n ? 1 : 2"
    ));
}

#[test]
fn loops_show_their_sequences_until_they_end() {
    assert_snapshot!(stops(
        "class Once {
           construct new() {}
           iterate(done) { !done }
           iteratorValue(done) { \"it\" }
         }
         for (a in [7, 8]) for (b in Once.new()) if (a == 7) break
         for (c in []) {}
         var d = 1"
    ));
}

#[test]
fn a_suspended_fiber_keeps_its_pending_work() {
    assert_snapshot!(stops(
        "var fiber = Fiber.new { 1 + 2 + Fiber.yield(10) }
         fiber.call(fiber.call() * 2)"
    ));
}

#[test]
fn a_huge_statement_is_shown_on_a_short_line() {
    let code = format!(
        "var n = 1\nvar all = [\n{}]",
        "\"ééé\" + \"%(n)\", ".repeat(300)
    );
    let stops = stops(&code);
    assert!(stops.contains("var all = [ … "), "{stops}");
    assert!(
        stops.lines().all(|line| line.len() < 300) && !stops.contains("\\x"),
        "{stops}"
    );
}
