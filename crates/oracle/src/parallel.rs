//! Does one job for each item of a list, on several threads, with a progress bar.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};

use crate::child::check_interrupt;
use crate::error::Result;

/// How a long task uses the machine and the terminal.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Workers {
    /// How many programs run at once. The default is one for each core.
    pub jobs: Option<NonZero<usize>>,
    /// Whether to draw a progress bar, if standard error is a terminal.
    pub progress: bool,
}

impl Workers {
    /// The results of `job`, in the order of `items`. After an error no new job is started, and
    /// the first error in that order is the result.
    pub(crate) fn map<T: Sync, R: Send>(
        self,
        label: &str,
        items: &[T],
        job: impl Fn(&T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let bar = self.progress_bar(label, items.len());
        let next = AtomicUsize::new(0);
        let work = || {
            let mut done = Vec::new();
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && let Some(item) = items.get(index)
            {
                let result = check_interrupt().and_then(|()| job(item));
                if result.is_err() {
                    next.store(items.len(), Ordering::Relaxed);
                }
                done.push((index, result));
                bar.inc(1);
            }
            done
        };
        let mut results = thread::scope(|scope| {
            // If the system refuses a thread, the others do its share.
            let helpers = (1..self.count().min(items.len()))
                .filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok());
            let helpers: Vec<_> = helpers.collect();
            let mut results = work();
            for helper in helpers {
                let joined = helper.join();
                results.extend(joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
            results
        });
        bar.finish_and_clear();
        results.sort_by_key(|&(index, _)| index);
        results.into_iter().map(|(_, result)| result).collect()
    }

    fn count(self) -> usize {
        let cores = || thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZero::get)
    }

    fn progress_bar(self, label: &str, length: usize) -> ProgressBar {
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}");
        match style {
            Ok(style) if self.progress => ProgressBar::new(length as u64)
                .with_style(style)
                .with_message(wren_diagnostics::printable(label)),
            _ => ProgressBar::hidden(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;

    fn workers(jobs: usize) -> Workers {
        Workers {
            jobs: NonZero::new(jobs),
            progress: false,
        }
    }

    #[test]
    fn results_keep_the_order_of_the_items() {
        let items: Vec<_> = (0..500).collect();
        assert_eq!(workers(7).map("", &items, |&item| Ok(item)).unwrap(), items);
    }

    #[test]
    fn an_error_stops_the_work() {
        let started = AtomicUsize::new(0);
        let result = workers(3).map("", &[(); 500], |()| {
            started.fetch_add(1, Ordering::Relaxed);
            Err::<(), _>(Error::Interrupted)
        });
        assert!(result.is_err());
        assert!(started.into_inner() <= 3);
    }
}
