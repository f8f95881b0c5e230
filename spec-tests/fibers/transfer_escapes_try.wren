// rule: fibers.transfer
// An error in a fiber reached by transfer is not caught by the try around the transfer.
var other = Fiber.new { Fiber.abort("escaped") } // expect runtime error: escaped
Fiber.new { other.transfer() }.try()
System.print("not reached")
