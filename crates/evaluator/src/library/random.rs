//! The `random` module's generator: WELL512a, by Panneton, L'Ecuyer and Matsumoto.

use std::cell::RefMut;

use super::argument::{must_be, number, wrong_receiver};
use super::arithmetic::to_u32;
use super::{FOREIGN, Primitives};
use crate::api::Host;
use crate::failure::{Failure, Fallible};
use crate::object::{Frame, Value};
use crate::observe::Reliance;
use crate::runtime::Runtime;
use crate::walk::{Eval, Machine};

pub(super) const RANDOM: Primitives = Primitives {
    methods: &[
        ("float()", |_, args| {
            Ok(generator(&args[0]).next_fraction().into())
        }),
        ("int()", |_, args| {
            Ok(f64::from(generator(&args[0]).next_word()).into())
        }),
        ("seedFromNumber_(_)", seed_from_number),
        ("seedFromList_(_)", seed_from_list),
    ],
    controls: &[("seedFromHost_()", seed_from_host)],
    ..FOREIGN
};

pub(super) fn define_allocator(host: &mut Host) {
    host.define_class("random", "Random", |_| Ok(Well512::default()));
}

fn seed_from_host(machine: &mut Machine, _: &Frame, random: Value, _: Value) -> Eval {
    machine.runtime.rely_on(Reliance::UnseededRandom);
    generator(&random).words = expand_seed((machine.host.seeds)());
    Ok(Value::Null)
}

fn seed_from_number(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    generator(&args[0]).words = expand_seed(to_u32(number(&args[1], "Seed")?));
    Ok(Value::Null)
}

/// The numbers are the state itself, repeated as often as it takes to fill it.
///
/// Spec: random.sequence-seed
fn seed_from_list(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Value::List(list) = &args[1] else {
        return Err(must_be("Seed", "a list"));
    };
    let seeds = list.elements();
    if seeds.is_empty() {
        return Err(Failure::argument("Sequence cannot be empty."));
    }
    for (word, seed) in generator(&args[0])
        .words
        .iter_mut()
        .zip(seeds.iter().cycle())
    {
        *word = to_u32(number(seed, "Seed")?);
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
