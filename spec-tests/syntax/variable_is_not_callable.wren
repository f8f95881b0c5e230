// rule: syntax.callee
// A variable cannot be followed by an argument list.
var twice = Fn.new {|n| n * 2 }
twice(1) // expect error
