// rule: errors.uncaught
// An uncaught error that is not a string prints a fixed text and toString is not called.
class Problem {
  construct new() {}
  toString { "details" }
}
Fiber.abort(Problem.new()) // expect runtime error: [error object]
