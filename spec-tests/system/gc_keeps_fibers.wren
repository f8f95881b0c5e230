// rule: system.gc
// A waiting fiber keeps its locals and its caller, and a failed one its error.
var failed = Fiber.new { Fiber.abort("o" + "ps") }
failed.try()
var paused = Fiber.new {
  var local = "a" + "b"
  Fiber.yield()
  return local
}
paused.call()
var result = Fiber.new {
  var outer = "c" + "d"
  Fiber.new {
    System.gc()
    for (n in 1..100) Fiber.new { "x" + "y" }.call()
  }.call()
  return outer
}.call()
System.print([failed.error, paused.call(), result]) // expect: [ops, ab, cd]
