// rule: divergences.failed-compile
// A module that does not compile fails on every import.
// C VM: the second import succeeds.
var attempt = Fn.new {
  import "./_lib/broken"
}
Fiber.new(attempt).try()
Fiber.abort("%(Fiber.new(attempt).try())".split(" '")[0]) // expect runtime error: Could not compile module
