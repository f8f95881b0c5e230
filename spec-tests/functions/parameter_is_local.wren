// rule: functions.parameters
// Assigning to a parameter leaves the caller's variable alone, but objects are shared.
var change = Fn.new {|number, list|
  number = 2
  list.add(number)
}
var number = 1
var list = []
change.call(number, list)
System.print(number) // expect: 1
System.print(list) // expect: [2]
