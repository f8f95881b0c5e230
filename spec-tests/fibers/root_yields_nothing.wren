// rule: fibers.no-caller
// The program ends when the root fiber yields, even from inside a function.
var giveWay = Fn.new {
  System.print("yielding") // expect: yielding
  Fiber.yield()
  System.print("never in the function")
}
giveWay.call()
System.print("never at the top level")
