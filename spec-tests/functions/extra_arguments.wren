// rule: functions.extra-arguments
// Surplus arguments are evaluated and dropped.
var first = Fn.new {|a| a }
System.print(first.call("kept", System.print("evaluated"), 3))
// expect: evaluated
// expect: kept
System.print(1 + Fn.new { 2 }.call(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) // expect: 3
