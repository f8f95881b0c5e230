//! Works out which line of a program's top-level code caused each line of its output.
//!
//! This takes a run that is watched at every step, so it is used only to place annotations.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_evaluator::observe::{Event, Observer, Run};
use wren_evaluator::{Value, Vm};
use wren_host::Capture;

use super::{Oracle, Program};

/// How long a run is followed.
const MAX_STEPS: u64 = 200_000;
/// How deep a stack is searched for its outermost call.
const MAX_DEPTH: usize = 100;

impl Oracle {
    /// The line of code behind each line of output. The list stops early if the run is very long.
    pub(crate) fn printing_lines(&self, program: &Program) -> Vec<usize> {
        let (output, lines) = (Capture::default(), Rc::default());
        let follower = Follower {
            output: output.clone(),
            main_fiber: None,
            lines: Rc::clone(&lines),
        };
        let mut brief = self.clone();
        brief.max_steps = self.max_steps.min(MAX_STEPS);
        brief.run(program, Vm::builder().observer(follower), output);
        lines.take()
    }
}

struct Follower {
    output: Capture,
    main_fiber: Option<Value>,
    lines: Rc<RefCell<Vec<usize>>>,
}

impl Observer for Follower {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        if matches!(event, Event::Compile { .. } | Event::Reliance { .. }) {
            return ControlFlow::Continue(());
        }
        let main_fiber = self.main_fiber.get_or_insert_with(|| run.fiber());
        let ended = memchr::memchr_iter(b'\n', &self.output.take()).count();
        if ended > 0 {
            let mut lines = self.lines.borrow_mut();
            let calls = run.calls(main_fiber, MAX_DEPTH);
            let outermost = calls.last().filter(|_| calls.len() < MAX_DEPTH);
            let line = outermost.map(|call| match *event {
                // The call that printed has just returned, so only the event says where it was.
                Event::Value { span, .. } if call.span.range().is_empty() => {
                    call.source.last_line_of(span)
                }
                _ => call.source.last_line_of(call.span),
            });
            let line = line.or(lines.last().copied()).unwrap_or(usize::MAX);
            lines.extend(std::iter::repeat_n(line, ended));
        }
        ControlFlow::Continue(())
    }
}
