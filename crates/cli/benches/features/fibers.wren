// Generators that yield from inside loops, and errors caught by `try`.
var numbers = Fiber.new {
  for (n in 1..400000) Fiber.yield(n)
}
var evens = Fiber.new {
  while (true) {
    var n = numbers.call()
    if (n == null) break
    if (n % 2 == 0) Fiber.yield(n)
  }
}

var total = 0
while (!evens.isDone) total = total + (evens.call() || 0)
for (i in 1..100000) {
  total = total + Fiber.new { i % 3 == 0 ? Fiber.abort(1) : 2 }.try()
}
System.print(total)
