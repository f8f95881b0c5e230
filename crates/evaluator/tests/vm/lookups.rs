//! Lookups that are likely to miss the processor's cache take steps, but only where they are dense.

use wren_evaluator::{Builder, Stress, Vm};

use crate::support::Session;

/// Ten megabytes, and small objects that each lead back to themselves.
const SET_UP: &str = r#"
    var numbers = List.filled(600000, 0)
    var text = "\0" * 200000
    var list = [0]
    list[0] = list
    var map = {}
    map[0] = map
    var table = {}
    for (n in 0...3000) table[n] = 0
    var fiber = Fiber.new { Fiber.abort(Fiber.current) }
    fiber.try()
    var pair = [0, 0]"#;

fn steps(builder: Builder, set_up: &str, program: &str) -> u64 {
    let mut session = Session::with(builder);
    session.run(set_up);
    session.vm.reset_steps();
    session.run(program);
    session.vm.steps_taken()
}

fn budgeted() -> Builder {
    Vm::builder().max_steps(u64::MAX)
}

/// A loop of 1,000 rounds that does `job` so many times in each.
fn repeated(job: &str, times: usize) -> String {
    format!(
        "for (n in 1...1000) {{\n{}}}",
        format!("{job}\n").repeat(times)
    )
}

#[test]
fn each_kind_of_lookup_is_charged_only_if_it_is_dense() {
    #[rustfmt::skip]
    let jobs = [
        "list[0]", "list.iteratorValue(0)", "numbers[n]", "numbers[n] = 0", "numbers.swap(n, 0)",
        "numbers.removeAt(-1)", "map[0]", "map.valueIteratorValue_(1)", "table[n]", "table[n] = 0",
        "table.containsKey(n)", "table.remove(-1)", "table.iterate(n)", "table.keyIteratorValue_(n)",
        "text[n]", "text.iterate(n)", "text.iteratorValue(n)", "text.byteAt_(n)", "text.codePointAt_(n)",
        "text.indexOf(\"\", n)", "fiber.error", "Num.supertype",
    ];
    for job in jobs {
        let [sparse, dense] = [6, 40].map(|times| repeated(job, times));
        assert_eq!(steps(budgeted(), SET_UP, &sparse), 1000, "{job}");
        let free = steps(Vm::builder(), SET_UP, &dense);
        assert!(steps(budgeted(), SET_UP, &dense) > free + 500, "{job}");
    }
}

#[test]
fn dense_lookups_are_free_in_a_small_heap_or_in_small_objects() {
    let small_heap = "var list = [[0]]";
    assert_eq!(
        steps(budgeted(), small_heap, &repeated("list[0]", 40)),
        1000
    );
    assert_eq!(steps(budgeted(), SET_UP, &repeated("pair[0]", 40)), 1000);
}

#[test]
fn a_stencil_over_a_large_grid_keeps_its_steps() {
    let set_up = "var grid = (0...600).map { List.filled(1200, 1) }.toList";
    let program = "
        for (y in 1..20) for (x in 1..1000) {
          var around = grid[y - 1][x - 1] + grid[y - 1][x] + grid[y - 1][x + 1] + grid[y][x - 1] +
            grid[y][x + 1] + grid[y + 1][x - 1] + grid[y + 1][x] + grid[y + 1][x + 1]
          grid[y][x] = around == 3 || (around == 2 && grid[y][x] == 1) ? 1 : 0
        }";
    assert_eq!(steps(budgeted(), set_up, program), 21 + 20 * 1001);
}

#[test]
fn lookups_cost_the_same_however_the_program_is_run() {
    let body = "numbers[n] = list[0][0].count\n".repeat(20);
    let program = format!(
        "var rows = List.filled(300, list)
        for (row in rows) {{\n var n = 1 \n {body} }}
        (1..300).toList.sort()
        for (n in numbers[0...300]) {{\n {body} }}"
    );
    let ways = [
        budgeted(),
        budgeted().fast_paths(false),
        budgeted().stress(Stress::ParkEverywhere),
    ];
    let [on, off, parking] = ways.map(|builder| steps(builder, SET_UP, &program));
    assert_eq!((on, on), (off, parking));
    assert!(on > steps(Vm::builder(), SET_UP, &program));
}
