// rule: functions.arity
// Arity counts parameters, not locals or captured variables.
System.print(Fn.new {}.arity) // expect: 0
System.print(Fn.new {|a| Fn.new { a } }.arity) // expect: 1
System.print(Fn.new {|a| Fn.new { a } }.call(1).arity) // expect: 0
System.print(Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p| a }.arity) // expect: 16
