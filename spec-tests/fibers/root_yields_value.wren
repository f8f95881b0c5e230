// rule: fibers.no-caller
// The program ends when the root fiber yields, and the value goes nowhere.
var round = 0
while (round < 3) {
  round = round + 1
  System.print(round) // expect: 1
  Fiber.yield(round)
}
