// rule: fibers.yield-anywhere
// A fiber can pause in any operand, and keeps the operands before it.
var fiber = Fiber.new {
  var list = [1, Fiber.yield(), 3]
  list[Fiber.yield() - 2] = Fiber.yield()
  var map = {Fiber.yield(): Fiber.yield()}
  var text = "<%(Fiber.yield()) %(-Fiber.yield() * Fiber.yield())>"
  var choice = Fiber.yield() && Fiber.yield() ? Fiber.yield() : null
  System.print([list, map, text, choice])
}
var step = 0
while (!fiber.isDone) fiber.call(step = step + 1)
// expect: [[1, 4, 3], {5: 6}, <7 -72>, 12]
