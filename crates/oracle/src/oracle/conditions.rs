//! The clock and the seeds that a run is given, and how the rest of what is left open turns out.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use wren_evaluator::{Builder, Stress};

/// Roughly the seconds from one reading of the clock to the next, in each experiment in turn.
const TICKS: [f64; 8] = [1e-5, 1e-7, 1e4, 0.0, 1.0, 1e-3, 30.0, 0.1];
/// After this many readings a clock speeds up, so that a program that waits for it comes to an end.
const PATIENT_READINGS: u64 = 10_000;

/// The same conditions always give the same run.
#[derive(Clone, Copy)]
pub(crate) enum Conditions {
    /// The clock advances a millisecond at each reading, and the seeds count from 1.
    Usual,
    /// Everything is different, in another way for each number.
    Experiment(u64),
}

impl Conditions {
    pub(crate) fn apply(self, vm: Builder) -> Builder {
        let (mut readings, mut seeds) = (0_u64, 0_u64);
        let Conditions::Experiment(number) = self else {
            let clock = move || next(&mut readings) as f64 / 1000.0;
            return vm.clock(clock).seeds(move || next(&mut seeds) as u32);
        };
        let tick = TICKS[number as usize % TICKS.len()];
        let mut time = if number % 3 == 0 {
            0.0
        } else {
            1e5 * fraction(number, 0)
        };
        let clock = move || {
            time += tick * 100_f64.powf(2.0 * fraction(number, next(&mut readings)) - 1.0);
            // The first experiment is left to show whether a program can be kept waiting.
            if readings > PATIENT_READINGS && number > 1 {
                time += 0.01;
            }
            time
        };
        vm.clock(clock)
            .seeds(move || hash(!number, next(&mut seeds)) as u32)
            .stress(Stress::Vary(number))
    }
}

fn next(counter: &mut u64) -> u64 {
    *counter += 1;
    *counter
}

fn hash(experiment: u64, draw: u64) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one((experiment, draw))
}

/// A number from 0 to 1.
fn fraction(experiment: u64, draw: u64) -> f64 {
    hash(experiment, draw) as f64 / u64::MAX as f64
}
