// rule: functions.too-few-arguments
// A function with a parameter needs an argument.
var show = Fn.new {|value| System.print("never") }
show.call() // expect runtime error: Function expects more arguments.
