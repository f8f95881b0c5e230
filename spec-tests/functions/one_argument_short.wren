// rule: functions.too-few-arguments
// One missing argument is an error.
var add = Fn.new {|a, b, c| a + b + c }
add.call(1, 2) // expect runtime error: Function expects more arguments.
