// A generator that yields from deep inside a recursion.
class Leaves {
  static of(depth) {
    if (depth == 0) return Fiber.yield(1)
    of(depth - 1)
    of(depth - 1)
  }
}
var leaves = Fiber.new { Leaves.of(20) }
var total = 0
while (!leaves.isDone) total = total + (leaves.call() || 0)
System.print(total)
