// rule: sequence.reduce
// One element is its own result, but an empty sequence has none to start from.
var add = Fn.new {|sum, next| sum + next }
System.print([5].reduce(add)) // expect: 5
[].reduce(add) // expect runtime error: Can't reduce an empty sequence.
