//! Changes the results that the language leaves open, so that the oracle can find out what depends on
//! them. This runs only under [`Stress::Vary`](crate::Stress::Vary).

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::caveats::numbers::{WORD, bit_limits, fits};
use crate::flow::Flow;
use crate::machine::{Machine, Moment, Stop};
use crate::object::{Key, Value};

/// One of the many ways in which an implementation could behave.
pub(super) struct Experiment {
    seed: u64,
    draws: u64,
}

impl Experiment {
    pub fn new(seed: u64) -> Experiment {
        Experiment { seed, draws: 0 }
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
                    self.draws += 1;
                    map.scramble(key, self.hash(self.draws));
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

    /// Moves the result of the call that has just finished to a neighbouring number.
    pub fn round_differently(&self, machine: &mut Machine) {
        if let Some(Stop::Pause(Flow::Return(result))) = &mut machine.parking.stop
            && let Some(number) = result.as_number()
        {
            // The first two experiments move every result the same way.
            let choice = match self.seed {
                1 | 2 => self.seed,
                _ => self.hash(number.to_bits()),
            };
            *result = [number.next_down(), number.next_up()][choice as usize % 2].into();
        }
    }

    fn hash(&self, number: u64) -> u64 {
        BuildHasherDefault::<DefaultHasher>::default().hash_one((self.seed, number))
    }
}
