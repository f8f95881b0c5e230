//! Changes the results that the language leaves open, so that the oracle can find out what depends on
//! them. This runs only under [`Stress::Vary`](crate::Stress::Vary).

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::caveats::numbers::{WORD, bit_limits, fits};
use super::notes::Notes;
use crate::flow::Flow;
use crate::machine::{Machine, Moment, Stop};
use crate::object::{Key, Map, Value};

/// One of the many ways in which an implementation could behave.
pub(super) struct Experiment {
    seed: u64,
    draws: u64,
    /// Whether each map has been iterated yet.
    iterated: Notes<Map, bool>,
}

impl Experiment {
    pub fn new(seed: u64) -> Experiment {
        Experiment {
            seed,
            draws: 0,
            iterated: Notes::default(),
        }
    }

    /// Interferes with the call or the entry of a map literal that is about to be made.
    pub fn before(&mut self, moment: Moment, machine: &mut Machine) {
        let (base, signature) = match moment {
            Moment::Call(_, call) => (call.base, machine.symbols.text(call.signature)),
            Moment::MapEntry => (machine.stack.len() - 3, "[_]=(_)"),
            _ => return,
        };
        match (signature, &mut machine.stack[base..]) {
            ("[_]=(_)" | "remove(_)", [Value::Map(map), key, ..]) => {
                // The order may change only when a key is added or removed.
                let is_removal = signature == "remove(_)";
                if let Some(key) = Key::new(key).filter(|&key| map.get(key).is_some() == is_removal)
                {
                    self.scramble(map, key);
                }
            }
            // Some maps, such as those of attributes, get their keys without a call.
            ("iterate(_)", [Value::Map(map), _])
                if !std::mem::replace(self.iterated.about(map), true) =>
            {
                for key in map.entries().iter().filter_map(|(key, _)| Key::new(key)) {
                    self.scramble(map, key);
                }
            }
            (_, operands @ [Value::Num(_), ..]) => {
                for (operand, &limit) in operands.iter_mut().zip(bit_limits(signature)) {
                    if let Some(number) = operand.as_number().filter(|&it| !fits(it, limit)) {
                        *operand = self.misconverted(number, limit).into();
                    }
                }
            }
            _ => {}
        }
    }

    fn scramble(&mut self, map: &Map, key: Key) {
        self.draws += 1;
        map.scramble(key, self.hash(self.draws));
    }

    /// What some processor might take `number` for, as the operand of a bitwise operator.
    fn misconverted(&self, number: f64, limit: f64) -> f64 {
        match self.seed % 5 {
            0 => number,
            1 => number.max(0.0).min(limit - 1.0),
            2 => 0.0,
            3 => limit / 2.0,
            _ => (self.hash(number.to_bits()) as f64 / WORD) % limit,
        }
    }

    /// Moves the result of the call that has just finished to a number close by.
    pub fn round_differently(&self, machine: &mut Machine) {
        if let Some(Stop::Pause(Flow::Return(result))) = &mut machine.parking.stop
            && let Some(number) = result.as_number()
        {
            let hash = self.hash(number.to_bits()) as usize;
            // The oracle makes the first three experiments on every program with such a call.
            let distance = match self.seed {
                1 => 1,
                2 => -1,
                3 => [-1, 1][hash % 2],
                _ => [-3, -2, -1, 0, 1, 2, 3][hash % 7],
            };
            *result = f64::from_bits(number.to_bits().saturating_add_signed(distance)).into();
        }
    }

    fn hash(&self, number: u64) -> u64 {
        BuildHasherDefault::<DefaultHasher>::default().hash_one((self.seed, number))
    }
}
