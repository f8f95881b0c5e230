//! The `random` module's generator: WELL512a, by Panneton, L'Ecuyer and Matsumoto.

use std::any::TypeId;
use std::cell::RefMut;

use super::argument::{number, wrong_receiver};
use super::arithmetic::{self, to_u32};
use super::{FOREIGN, Primitives};
use crate::budget::parts::SETTING_UP;
use crate::failure::{Failure, Fallible};
use crate::machine::Machine;
use crate::object::{Foreign, Native, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const RANDOM: Primitives = Primitives {
    methods: &[
        ("float()", |_, args| Ok(generator(&args[0]).next_fraction().into())),
        ("float(_)", |runtime, args| Ok(float_below(runtime, args)?.into())),
        ("int()", |_, args| Ok(f64::from(generator(&args[0]).next_word()).into())),
        // Spec: random.int
        ("int(_)", |runtime, args| {
            runtime.budget.charge(1);
            Ok(libm::floor(float_below(runtime, args)?).into())
        }),
        ("seed_(_)", seed),
    ],
    controls: &[
        ("seed_()", |machine, _, base| {
            machine.runtime.budget.charge_parts(SETTING_UP);
            generator(&machine.stack[base]).words = expand_seed((machine.host.seeds)());
            Ok(Value::Null)
        }),
    ],
    ..FOREIGN
};

/// Readies the machine for the module's code, which takes a step.
pub(super) fn set_up(machine: &mut Machine) {
    machine.runtime.budget.charge(1);
    let allocator = Native::new(|machine, _, base| {
        let class = &machine.stack[base];
        Ok(machine.host.allocate(class, Well512::default()))
    });
    let host = &mut machine.host;
    host.define_class("random", "Random", TypeId::of::<Well512>(), allocator);
}

pub(crate) fn is_generator(object: &Foreign) -> bool {
    object.borrow_as::<Well512>().is_some()
}

/// The draw comes before the argument is checked. It takes a step, as the methods in Wren do.
///
/// Spec: random.float
fn float_below(runtime: &mut Runtime, args: &[Value]) -> Fallible<f64> {
    runtime.budget.charge(1);
    let fraction = generator(&args[0]).next_fraction();
    let end = number(&args[1], "Right operand")?;
    Ok(arithmetic::apply(|a, b| a * b, fraction, end))
}

/// One number is expanded into a state. A list of them is the state itself, repeated to fill it.
///
/// Spec: random.sequence-seed
fn seed(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    runtime.budget.charge_parts(SETTING_UP);
    let words = &mut generator(&args[0]).words;
    match &args[1] {
        Value::List(list) if list.len() == 0 => {
            return Err(Failure::argument("Sequence cannot be empty."));
        }
        Value::List(list) => {
            runtime.budget.charge(1);
            for (word, seed) in words.iter_mut().zip(list.elements().iter().cycle()) {
                *word = to_u32(number(seed, "Seed")?);
            }
        }
        seed => *words = expand_seed(to_u32(number(seed, "Seed")?)),
    }
    Ok(Value::Null)
}

fn generator(receiver: &Value) -> RefMut<'_, Well512> {
    match receiver {
        Value::Foreign(random) => random.borrow_as().unwrap_or_else(|| wrong_receiver()),
        _ => wrong_receiver(),
    }
}

#[derive(Default)]
struct Well512 {
    /// A ring, which turns by one place for each word drawn.
    words: [u32; 16],
    turn: usize,
}

impl Well512 {
    /// Spec: random.generator
    fn next_word(&mut self) -> u32 {
        let place = |offset: usize| (self.turn + offset) % 16;
        let (first, last) = (place(0), place(15));
        let [v0, v9, v13, v15] = [0, 9, 13, 15].map(|offset| self.words[place(offset)]);
        // The names are the paper's.
        let z1 = (v0 ^ v0 << 16) ^ (v13 ^ v13 << 15);
        let z2 = v9 ^ v9 >> 11;
        let z3 = z1 ^ z2;
        let z4 = (v15 ^ v15 << 2) ^ (z1 ^ z1 << 18) ^ z2 << 28 ^ (z3 ^ z3 << 5 & 0xda44_2d24);
        self.words[first] = z3;
        self.words[last] = z4;
        self.turn = last;
        z4
    }

    /// From 0 up to 1, with all 53 bits random: 32 from one word and 21 from the next.
    ///
    /// Spec: random.float
    fn next_fraction(&mut self) -> f64 {
        let high = u64::from(self.next_word());
        let low = u64::from(self.next_word()) & 0x1f_ffff;
        (high << 21 | low) as f64 / (1_u64 << 53) as f64
    }
}

/// The first 16 results of glibc's `rand` after `srand(seed)`, which is how the C VM turns a
/// number into a state. It is a lagged Fibonacci generator, started from a Lehmer one.
///
/// Spec: random.number-seed
fn expand_seed(seed: u32) -> [u32; 16] {
    const DISCARDED: usize = 344;
    let mut terms = [0_u32; DISCARDED + 16];
    terms[0] = seed.max(1);
    for n in 1..terms.len() {
        terms[n] = match n {
            ..31 => (16_807 * i64::from(terms[n - 1] as i32)).rem_euclid(i32::MAX.into()) as u32,
            31..34 => terms[n - 31],
            _ => terms[n - 31].wrapping_add(terms[n - 3]),
        };
    }
    std::array::from_fn(|n| terms[DISCARDED + n] >> 1)
}
