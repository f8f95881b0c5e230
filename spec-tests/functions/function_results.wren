// rule: functions.result
// Only an expression body or a return gives a result.
var expression = Fn.new { "value" }
var statements = Fn.new {
  "dropped"
}
var returning = Fn.new {
  return "returned"
  System.print("never")
}
var blank = Fn.new {|unused|
}
System.print(expression.call()) // expect: value
System.print(statements.call()) // expect: null
System.print(returning.call()) // expect: returned
System.print(blank.call(1)) // expect: null
System.print(Fn.new {|unused|}.call(1)) // expect: null
