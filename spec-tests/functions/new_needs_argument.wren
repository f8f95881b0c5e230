// rule: functions.new
// There is no Fn.new without an argument.
Fn.new() // expect runtime error: Fn metaclass does not implement 'new()'.
