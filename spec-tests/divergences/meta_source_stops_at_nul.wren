// rule: divergences.zero-byte-in-source
// Meta compiles all of its source, including a zero byte inside a string literal.
// C VM: the source is cut at the zero byte; it prints "Could not compile source code."
import "meta" for Meta
var text
System.print(Fiber.new { Meta.eval("text = \"a\0b\"") }.try()) // expect: null
System.print(text == "a\0b") // expect: true
