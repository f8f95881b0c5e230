// rule: errors.runtime
// A failure abandons the rest of its expression, and an assignment in it.
var result = "untouched"
var error = Fiber.new { result = [System.print("first"), -null, System.print("never")] }.try()
// expect: first
System.print(result) // expect: untouched
System.print(error is String) // expect: true
