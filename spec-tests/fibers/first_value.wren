// rule: fibers.first-value
// Call, try and transfer each pass their value to the parameter.
var body = Fn.new {|value|
  var local = "local"
  System.print([value, local])
}
Fiber.new(body).call(1) // expect: [1, local]
Fiber.new(body).call() // expect: [null, local]
Fiber.new(body).try(2) // expect: [2, local]
Fiber.new(body).try() // expect: [null, local]
Fiber.new(body).transfer(3) // expect: [3, local]
