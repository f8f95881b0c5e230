//! Values pass between Rust and Wren without loss, or not at all.

use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

use wren_evaluator::{Bytes, Error, FromValue, IntoValue, List, Map, Value};

use crate::support::Session;

#[test]
fn each_rust_type_goes_in_and_comes_back() {
    fn check<T: IntoValue + FromValue + Clone + PartialEq + Debug>(value: T, printed: &str) {
        let mut session = Session::new();
        let system = session.evaluate("System");
        let same = session
            .vm
            .call(&system, "print(_)", &[Value::new(value.clone())]);
        assert_eq!(session.printed(), printed);
        assert_eq!(same.unwrap().get(), Ok(value));
    }
    check((), "null");
    check(true, "true");
    check(-1.5, "-1.5");
    check(u32::MAX, "4294967295");
    check("é".to_owned(), "é");
    check(Bytes(b"a\0\xff".into()), "a");
    check(vec![Some(1), None], "[1, null]");
    check(
        BTreeMap::from([(false, vec![1]), (true, vec![])]),
        "{false: [1], true: []}",
    );
    check(HashMap::from([("a".to_owned(), 1)]), "{a: 1}");
}

#[test]
fn a_conversion_that_would_lose_something_fails() {
    let mut session = Session::new();
    for expression in ["0.5", "-1", "256", "0/0", "1/0", "\"1\"", "null"] {
        assert!(
            session.evaluate(expression).get::<u8>().is_err(),
            "{expression}"
        );
    }
    assert!(session.evaluate("2.pow(63)").get::<i64>().is_err());
    assert!(session.evaluate("\"\\xff\"").get::<String>().is_err());
    assert!(session.evaluate("null").get::<bool>().is_err());
    assert!(session.evaluate("1..2").get::<Vec<u8>>().is_err());
    let error = session.evaluate("[1, [2]]").get::<Vec<f64>>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "Expected a number, but got instance of List."
    );
}

#[test]
fn a_list_is_changed_in_place() {
    let mut session = Session::new();
    session.run("var letters = [\"b\", \"x\", \"y\"]");
    let list: List = session.evaluate("letters").get().unwrap();
    list.insert(0, "a").unwrap();
    list.set(2, vec!["c"]).unwrap();
    assert_eq!(list.remove(3).unwrap().get(), Ok("y".to_owned()));
    list.push(4).unwrap();
    assert_eq!(session.run("System.print(letters)"), "[a, b, [c], 4]");
    assert_eq!(format!("{list:?}"), "[\"a\", \"b\", instance of List, 4]");
    assert!(list.get(4).is_none() && list.remove(4).is_none());
    assert!(list.set(4, 0).is_err() && list.insert(5, 0).is_err());
}

#[test]
fn a_map_is_changed_in_place() {
    let mut session = Session::new();
    session.run("var map = {1: \"one\", \"gone\": 2}");
    let map: Map = session.evaluate("map").get().unwrap();
    map.insert((), true).unwrap();
    assert_eq!(map.remove("gone").unwrap().get(), Ok(2));
    assert_eq!(map.get(1).unwrap().get(), Ok("one".to_owned()));
    assert_eq!(session.run("System.print(map)"), "{1: one, null: true}");
    assert!(map.get("gone").is_none() && map.remove("gone").is_none());
    assert_eq!(
        map.insert(vec![1], 1),
        Err("Key must be a value type.".into())
    );
    assert_eq!(map.len(), 2);
}

#[test]
fn a_cycle_that_the_host_ties_lives_as_long_as_the_host_holds_it() {
    let mut session = Session::new();
    let list: List = session.evaluate("[Probe.new()]").get().unwrap();
    list.push(vec![list.clone()]).unwrap();
    session.vm.collect_garbage();
    assert_eq!((list.len(), session.live_probes()), (2, 1));
    drop(list);
    session.vm.collect_garbage();
    assert_eq!(session.live_probes(), 0);
}

#[test]
fn only_plain_values_pass_from_one_vm_to_another() {
    let (mut first, mut second) = (Session::new(), Session::new());
    let text = first.evaluate("\"a\" * 3");
    assert_eq!(second.vm.call(&text, "count", &[]).unwrap().get(), Ok(3));
    let theirs: List = second.evaluate("[]").get().unwrap();
    for expression in ["[]", "{}", "1..2", "Num", "Fn.new {}", "Probe.new()"] {
        let object = first.evaluate(expression);
        assert!(matches!(
            second.vm.call(&object, "type", &[]),
            Err(Error::Usage(_))
        ));
        assert!(theirs.push(vec![&object]).is_err());
    }
}

#[test]
fn a_value_can_be_read_after_its_vm_has_gone() {
    let value = Session::new().evaluate("[{\"a\": 1}]");
    assert_eq!(value.get(), Ok(vec![BTreeMap::from([("a".to_owned(), 1)])]));
}
