// rule: functions.new
// Fn.new rejects anything but a function.
Fn.new("code") // expect runtime error: Argument must be a function.
