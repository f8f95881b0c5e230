// rule: fibers.propagation
// An error aborts every fiber between the failure and the try, all with the same value.
var token = [1]
var inner = Fiber.new { Fiber.abort(token) }
var middle = Fiber.new { inner.call() }
var outer = Fiber.new { middle.call() }
outer.try()
System.print([inner, middle, outer].map {|f| f.isDone && f.error == token }.toList) // expect: [true, true, true]
