// rule: functions.identity
// One block evaluated twice gives two different functions.
var make = Fn.new { Fn.new { 1 } }
var first = make.call()
System.print(first == first) // expect: true
System.print(first == make.call()) // expect: false
