// Fibers take turns: one runs until it has to wait, and then the next one starts.
//
// The event loop knows a waiting fiber only by its ticket, a number. The fibers themselves stay
// here, where they count towards the memory budget.
class Scheduler {
  static start_() {
    __waiting = {}

    // A queue: the tasks that have not started, by consecutive numbers from `__first`.
    __tasks = {}
    __first = 0
  }

  static add(callable) {
    __tasks[__first + __tasks.count] = Fiber.new {
      callable.call()
      Scheduler.runNextScheduled_()
    }
  }

  // Returns when the event loop wakes `ticket`.
  static wait_(ticket) {
    __waiting[ticket] = Fiber.current
    return runNextScheduled_()
  }

  static wake_(ticket) { __waiting.remove(ticket).transfer() }

  // Libraries for Wren's own CLI wait with these. `start` hands `Fiber.current` to whatever will
  // resume it.
  static await_(start) {
    start.call()
    return runNextScheduled_()
  }
  static resume_(waiter) { resume_(waiter, null) }
  static resume_(waiter, result) { waiter.transfer(result) }
  static resumeError_(waiter, message) { waiter.transferError(message) }

  // Gives up the turn. With no task left to start, the event loop takes over.
  static runNextScheduled_() {
    if (__tasks.isEmpty) return Fiber.suspend()
    __first = __first + 1
    return __tasks.remove(__first - 1).transfer()
  }
}

Scheduler.start_()
