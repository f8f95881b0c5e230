// rule: functions.identity
// A function can be stored, passed and returned.
var compose = Fn.new {|f, g| Fn.new {|x| f.call(g.call(x)) } }
var steps = [Fn.new {|x| x + 1 }, Fn.new {|x| x * 2 }]
System.print(compose.call(steps[0], steps[1]).call(5)) // expect: 11
