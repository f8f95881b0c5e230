// rule: errors.compile
// A compile error counts even in code that nothing calls.
System.print("never")
var unused = Fn.new { 1 + * } // expect error
