//! How the rest of the evaluator says what it is doing, without knowing who listens or why.

use wren_diagnostics::{Diagnostic, Source};
use wren_resolver::tree::{self, Checkpoint, Declaration};

use super::{Machine, Switch};
use crate::failure::Failure;
use crate::object::{Frame, Value};
use crate::runtime::MethodCall;

pub(crate) trait Watcher {
    fn notice(&mut self, moment: Moment, machine: &mut Machine);
}

/// Something that is happening in the running fiber.
#[derive(Clone, Copy)]
pub(crate) enum Moment<'a> {
    /// The expression inside this checkpoint is about to be evaluated.
    Begin(&'a Checkpoint),
    /// It has come to this value.
    End(&'a Checkpoint, &'a Value),
    /// A function is about to run its body.
    Enter,
    /// It is about to return this value.
    Leave(&'a Value),
    /// This variable has just been given its first value.
    Declared(&'a Declaration),
    /// The code of this frame is about to look a method up and call it.
    Call(&'a Frame, MethodCall),
    /// A map literal is about to add the key and the value that are on top of the stack.
    MapEntry,
    /// The code of this frame is about to make a class with this superclass.
    Inherit(&'a Frame, &'a tree::Class, &'a Value),
    Compiled(&'a Source, &'a [Diagnostic]),
    /// The walk has parked, for whatever reason.
    Parked,
    Switch(&'a Switch),
    Abort(&'a Failure),
}

impl Machine {
    #[inline(always)]
    pub fn announce(&mut self, moment: Moment) {
        if self.watcher.is_some() {
            std::hint::cold_path();
            self.tell_watcher(&{ moment });
        }
    }

    #[inline(never)]
    fn tell_watcher(&mut self, moment: &Moment) {
        if let Some(mut watcher) = self.watcher.take() {
            watcher.notice(*moment, self);
            self.watcher = Some(watcher);
        }
    }
}
