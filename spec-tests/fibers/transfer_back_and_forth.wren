// rule: fibers.transfer
// Two fibers can hand control and values to each other.
var root = Fiber.current
var partner = Fiber.new {
  System.print(root.transfer("ping"))
  System.print(root.transfer())
  root.transfer("last")
}
System.print(partner.transfer()) // expect: ping
System.print(partner.transfer("pong"))
// expect: pong
// expect: null
System.print(partner.transfer())
// expect: null
// expect: last
