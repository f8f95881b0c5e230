// rule: functions.new
// Fn.new gives back the function that it was passed.
var original = Fn.new { "ran" }
System.print(original is Fn) // expect: true
System.print(Fn.new(original) == original) // expect: true
