// rule: string.trim
// The one-sided methods check their argument too, even on the empty string.
System.print(Fiber.new { "".trimStart(null) }.try()) // expect: Characters must be a string.
System.print(Fiber.new { "".trimEnd(["a"]) }.try()) // expect: Characters must be a string.
