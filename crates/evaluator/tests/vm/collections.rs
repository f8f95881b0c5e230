//! Lists and maps take shortcuts that depend on their history. None may show in a result.

use std::collections::HashMap;

use proptest::prelude::*;

use crate::support::{Session, seeded};

#[test]
fn a_copy_has_the_objects_that_a_list_of_numbers_was_given_later() {
    for store in [
        "list.add(it)",
        "list.insert(3, it)",
        "list.add(0) \n list[3] = it",
    ] {
        for copy in [
            "list.toList",
            "list[0..-1]",
            "list[-1..0][-1..0]",
            "list * 1",
            "list + []",
        ] {
            let mut session = Session::new();
            let printed = session.run(&format!(
                "{{
                  var list = [0.5, true, null]
                  System.write({copy})
                  var it = Probe.new()
                  {store}
                  System.write({copy})
                }}"
            ));
            let expected = "[0.5, true, null][0.5, true, null, instance of Probe]";
            assert_eq!(printed, expected, "{store}, {copy}");
            assert_eq!(session.live_probes(), 0, "{store}, {copy}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    /// Each run of keys is in order, as a map guesses that it will be, and starts where it does not.
    #[test]
    fn a_map_finds_its_keys_in_any_order(
        runs in prop::collection::vec((0..3_u8, 0..40_u32, 1..20_u32), 1..30),
    ) {
        let (mut program, mut expected) = ("var map = {}\n".to_owned(), String::new());
        let mut model = HashMap::new();
        for (value, (action, first, length)) in runs.into_iter().enumerate() {
            let code = match action {
                0 => &format!("map[key] = {value}"),
                1 => "map[key]",
                _ => "map.remove(key)",
            };
            program += &format!("for (key in {first}...{}) System.print({code})\n", first + length);
            for key in first..first + length {
                let result = match action {
                    0 => Some(*model.entry(key).insert_entry(value).get()),
                    1 => model.get(&key).copied(),
                    _ => model.remove(&key),
                };
                expected += &result.map_or("null\n".to_owned(), |value| format!("{value}\n"));
            }
        }
        prop_assert_eq!(Session::new().run(&program), expected.trim_end());
    }
}
