//! Every core method, given anything at all, returns or fails with an error of Wren's.

use std::collections::BTreeSet;
use std::fs;

use proptest::prelude::*;
use proptest::sample::Index;
use wren_evaluator::{Error, Value, Vm};

use crate::support::{Session, seeded};

/// A function that makes the awkward values afresh, as a call may change them.
const AWKWARD: &str = r#"
    import "meta" for Meta
    import "random" for Random
    class Liar is Sequence {
      construct new() {}
      iterate(at) { at ? false : Num.nan }
      iteratorValue(at) { this }
      toString { 1 }
      count { -1 }
      is(other) { true }
    }
    var Awkward = Fn.new {
      var ring = [1]
      ring.add(ring)
      var gapped = {1: 1, "a": 2, null: 3}
      gapped.remove(1)
      var done = Fiber.new {}
      done.call()
      return [
        null, true, 0, -0, 1, -1, 3, 0.5, -4, 256, 0x110000, 4294967296, 2.pow(53), 2.pow(63),
        -(2.pow(63)), 2.pow(64), 1e308, Num.smallest, Num.nan, Num.infinity, -Num.infinity,
        "", "abc", " é€ ", "\xff\x80a\xe2\x82", "\x80\x80", "\xf0\x9f", "a\0b", "0x1p9999", "1 +",
        0..0, 0...0, 2..0, 1..-1, -1...-4, 3...3, 0.5..1, 0..Num.nan, 0..1e300, -1e300..0,
        [], [3, 1, 2], ["a", null, Num.nan], ring, {}, gapped,
        Fn.new {}, Fn.new {|a, b| a }, Fn.new {|a| Fiber.yield() }, Fiber.new {|a| a }, done,
        Object, Num.type, Liar.new(), Random.new(1), MapEntry.new(1, 2),
        "é\xff".bytes, "é\xff".codePoints, gapped.keys, gapped.values,
        [1].map(1), [1].where(1), [1, 2].skip(1), [1, 2].take(1), ClassAttributes.new(1, 2)
      ]
    }"#;

struct Caller {
    session: Session,
    classes: Vec<Value>,
    make_values: Value,
    private_signatures: BTreeSet<String>,
}

impl Caller {
    fn new() -> Caller {
        let mut session = Session::with(Vm::builder().max_steps(200).max_memory(1 << 20));
        session.run(AWKWARD);
        let names = session.vm.variable_names("main");
        let classes = names.iter().map(|name| session.evaluate(name)).collect();
        Caller {
            make_values: session.evaluate("Awkward"),
            session,
            classes,
            private_signatures: private_signatures(),
        }
    }

    fn values(&mut self) -> Vec<Value> {
        self.session.vm.reset_steps();
        let values = self.session.vm.call(&self.make_values, "call()", &[]);
        values.unwrap().get().unwrap()
    }

    /// The awkward values and the classes.
    fn receivers(&mut self) -> Vec<Value> {
        [self.values(), self.classes.clone()].concat()
    }

    fn signatures(&mut self, receiver: &Value) -> Vec<String> {
        let mut signatures = self.session.vm.signatures(receiver);
        for private in self.private_signatures.clone() {
            let nulls = vec![Value::new(()); arity(&private)];
            let error = self.call(receiver, &private, &nulls).err();
            if !error.is_some_and(|error| error.to_string().contains(&private)) {
                signatures.push(private);
            }
        }
        signatures
    }

    fn call(
        &mut self,
        receiver: &Value,
        signature: &str,
        arguments: &[Value],
    ) -> Result<Value, Error> {
        self.session.vm.reset_steps();
        let result = self.session.vm.call(receiver, signature, arguments);
        assert!(
            matches!(result, Ok(_) | Err(Error::Runtime(_))),
            "{signature}: {result:?}"
        );
        result
    }
}

/// A VM does not list the methods whose names end in `_`, but the library's source does.
fn private_signatures() -> BTreeSet<String> {
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/library")).unwrap();
    let texts = files.filter_map(|file| fs::read_to_string(file.unwrap().path()).ok());
    let text: String = texts.collect();
    let names = text.split(|it: char| !it.is_ascii_alphabetic() && it != '_');
    let names = names.filter(|name| name.len() > 1 && name.find('_') == Some(name.len() - 1));
    names
        .flat_map(|name| ["", "()", "(_)"].map(|parameters| [name, parameters].concat()))
        .collect()
}

fn arity(signature: &str) -> usize {
    signature
        .find(['(', '['])
        .map_or(0, |start| signature[start..].matches('_').count())
}

#[test]
fn every_method_survives_every_value() {
    let mut caller = Caller::new();
    let mut seen = BTreeSet::new();
    for (place, receiver) in caller.receivers().iter().enumerate() {
        let class = format!("{:?}", caller.call(receiver, "type", &[]));
        for signature in caller.signatures(receiver) {
            // The first receiver of a class meets every argument, and the others meet a few.
            let stride = if seen.insert((class.clone(), signature.clone())) {
                1
            } else {
                8
            };
            let values = caller.values();
            let tries = if arity(&signature) == 0 {
                1
            } else {
                usize::MAX
            };
            for value in values
                .iter()
                .skip(place % stride)
                .step_by(stride)
                .take(tries)
            {
                let _ = caller.call(
                    receiver,
                    &signature,
                    &vec![value.clone(); arity(&signature)],
                );
            }
        }
    }
    for expected in ["byteAt_(_)", "seed_(_)", "compile(_)", "clamp(_,_)"] {
        assert!(
            seen.iter().any(|(_, signature)| signature == expected),
            "{expected}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    /// Each result joins the values, so later calls meet what earlier ones made and changed.
    #[test]
    fn any_series_of_calls_survives(calls in prop::collection::vec(any::<[Index; 6]>(), 500)) {
        let mut caller = Caller::new();
        let mut values = caller.receivers();
        for [receiver, signature, arguments @ ..] in calls {
            let receiver = receiver.get(&values).clone();
            let signatures = caller.session.vm.signatures(&receiver);
            let signature = signature.get(&signatures);
            let arguments = arguments.iter().cycle().take(arity(signature));
            let arguments: Vec<_> = arguments.map(|index| index.get(&values).clone()).collect();
            let result = caller.call(&receiver, signature, &arguments);
            values.extend(result.ok().filter(|value| value.get::<Option<bool>>().is_err()));
        }
    }

    #[test]
    fn any_bytes_come_back_whole_from_being_taken_apart(
        bytes in prop::collection::vec(prop::sample::select(&b"a \0\x80\xbf\xc3\xe2\xf0\xff"[..]), 1..12),
    ) {
        let literal: String = bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect();
        let printed = Session::new().run(&format!(
            "var text = \"{literal}\"
             var size = text.bytes.count
             for (from in 0...size) for (to in -size...size) [text[from..to], text.trim(text[to])]
             System.print((0...size).all {{|cut| text[0...cut] + text[cut..-1] == text }})
             System.print(text.bytes.all {{|byte|
               var delimiter = String.fromByte(byte)
               return text.split(delimiter).join(delimiter) == text
             }})"
        ));
        prop_assert_eq!(printed, "true\ntrue");
    }
}
