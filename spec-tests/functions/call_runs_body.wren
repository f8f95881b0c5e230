// rule: functions.call
// Each call runs the body again.
var greet = Fn.new { System.print("hi") }
greet.call() // expect: hi
greet.call() // expect: hi
