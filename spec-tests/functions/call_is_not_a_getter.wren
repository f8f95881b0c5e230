// rule: functions.call
// A function is not called without an argument list.
Fn.new { 1 }.call // expect runtime error: Fn does not implement 'call'.
