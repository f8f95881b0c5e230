// rule: scope.forward-reference
// A capitalised module variable is usable inside its own initialiser's closure.
var Sum = Fn.new {|n| n == 0 ? 0 : n + Sum.call(n - 1) }
System.print(Sum.call(4)) // expect: 10
