// rule: fibers.call
// The argument of a later call is the value of the yield.
var echo = Fiber.new {
  var before = "local"
  System.print([Fiber.yield(), Fiber.yield(), Fiber.yield("out"), before])
}
echo.call()
echo.call("first")
echo.call()
echo.call("third") // expect: [first, null, third, local]
