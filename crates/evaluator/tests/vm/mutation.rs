//! A collection may be changed in any way while it is iterated, printed or sorted.

use std::collections::BTreeMap;

use proptest::prelude::*;
use wren_evaluator::{Code, Vm};

use crate::support::{Session, codes, main, seeded};

/// Ways to go through `it`, each of which calls `Meddler.act()` on the way.
const WALKS: &[&str] = &[
    "for (each in it) Meddler.act()",
    "it.each { Meddler.act() }",
    "it.map { Meddler.act() }.where { Meddler.act() }.toList",
    "it.reduce { Meddler.act() }",
    "it.toString",
    "it.join()",
    "it.contains(Meddler)",
];

const LIST_WALKS: &[&str] = &[
    "it.sort()",
    "it.sort { Meddler.act() }",
    "it.sort { !Meddler.act() }",
    "it.addAll(it)",
];
const LIST_CHANGES: &[&str] = &[
    "It.clear()",
    "It.removeAt(0)",
    "It.removeAt(-1)",
    "It.insert(0, It)",
    "It[0] = It",
    "It.swap(0, -1)",
    "It.sort { true }",
    "System.gc()",
];

const MAP_WALKS: &[&str] = &["it.keys.each { Meddler.act() }", "it.values.join()"];
const MAP_CHANGES: &[&str] = &[
    "It.clear()",
    "It.remove(0)",
    "It.keys.toList.each {|key| It.remove(key) }",
    "It[It.count] = It",
    "It.clear() || (1..30).each {|key| It[key] = key }",
];

fn survives(collection: &str, own_walks: &[&str], changes: &[&str]) {
    for change in changes {
        let mut session = Session::with(Vm::builder().max_steps(2000));
        session.run(&format!(
            "var It
             class Meddler {{
               static act() {{ [{change}] }}
               static toString {{ act() && \"m\" }}
               static ==(other) {{ !act() }}
               static <(other) {{ act() }}
             }}"
        ));
        for walk in WALKS.iter().chain(own_walks) {
            session.vm.reset_steps();
            let program = format!("{{\n var it = It = {collection}\n{walk}\n}}");
            if let Err(error) = session.vm.run(&main(&program)) {
                use Code::{
                    InvalidArgument, OutOfBounds, StackOverflow, StepBudget, UnknownMethod,
                };
                let is_fair = matches!(
                    codes(&error)[..],
                    [OutOfBounds | InvalidArgument | UnknownMethod | StackOverflow | StepBudget]
                );
                assert!(is_fair, "{walk} with {change}: {error}");
            }
        }
    }
}

#[test]
fn a_list_survives_being_changed_in_use() {
    survives("List.filled(5, Meddler)", LIST_WALKS, LIST_CHANGES);
}

#[test]
fn a_map_survives_being_changed_in_use() {
    survives(
        "{0: Meddler, Meddler: Meddler, 2: Meddler}",
        MAP_WALKS,
        MAP_CHANGES,
    );
}

#[test]
fn a_loop_that_removes_entries_still_visits_each_once() {
    let printed = Session::new().run(
        "var map = {}
         for (key in 0...1000) map[key] = key
         var visits = 0
         for (key in map.keys) {
           if (key > 0) map.remove(key)
           visits = visits + 1
         }
         System.print([visits, map])",
    );
    assert_eq!(printed, "[1000, {0: 0}]");
}

/// An iterator is a slot's number, so it shows how many gaps were passed to find it.
#[test]
fn a_key_that_comes_and_goes_does_not_keep_gaps_open_behind_it() {
    let printed = Session::new().run(
        "var map = {}
         for (key in 0...1000) map[key] = key
         for (key in 1...400) map.remove(key)
         var passed = 0
         for (round in 1..1000) {
           map.remove(0)
           passed = passed + map.iterate(null)
           map[0] = round
         }
         System.print([passed < 5000, map.count, map[0], map.keys.take(2).toList])",
    );
    assert_eq!(printed, "[true, 601, 1000, [0, 400]]");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_map_holds_what_a_rust_map_would(
        changes in prop::collection::vec((0..40_u8, prop::option::of(0..9_u8)), 0..300),
    ) {
        let mut model = BTreeMap::new();
        let mut program = String::from("var map = {}\n");
        for (key, value) in changes {
            match value {
                Some(value) => (model.insert(key, value), program += &format!("map[{key}] = {value}\n")),
                None => (model.remove(&key), program += &format!("map.remove({key})\n")),
            };
        }
        let mut session = Session::new();
        session.run(&program);
        let keys: Vec<u8> = session.evaluate("map.keys.toList.sort()").get().unwrap();
        prop_assert!(keys.iter().eq(model.keys()));
        prop_assert_eq!(session.evaluate("map").get::<BTreeMap<u8, u8>>().unwrap(), model);
    }

    #[test]
    fn the_fast_sort_gives_what_the_general_one_does(
        numbers in prop::collection::vec(prop::sample::select(&["0", "-0", "1", "-1", "2.5", "1/0", "0/0"][..]), 0..9),
    ) {
        let list = format!("[{}]", numbers.join(", "));
        let mut session = Session::new();
        let general = session.run(&format!("System.print({list}.sort {{|a, b| a < b }})"));
        prop_assert_eq!(session.run(&format!("System.print({list}.sort())")), general);
    }
}
