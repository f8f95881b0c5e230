//! `1..5` and `1...5`.

/// The numbers from one end towards the other, in steps of one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Range {
    pub from: f64,
    pub to: f64,
    pub is_inclusive: bool,
}

impl Range {
    /// The number after `previous`, or the first if there is no previous; `None` at the end.
    ///
    /// Spec: range.iterate
    #[inline]
    pub fn next(&self, previous: Option<f64>) -> Option<f64> {
        if self.from == self.to && !self.is_inclusive {
            return None;
        }
        let Some(previous) = previous else {
            return Some(self.from);
        };
        let (next, is_past_end) = if self.from < self.to {
            (previous + 1.0, previous + 1.0 > self.to)
        } else {
            (previous - 1.0, previous - 1.0 < self.to)
        };
        let is_excluded = !self.is_inclusive && next == self.to;
        (!is_past_end && !is_excluded).then_some(next)
    }
}
