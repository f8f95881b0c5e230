// rule: sequence.each
// each visits every element in order, whatever the callback returns.
var result = [1, false, 3].each {|value| System.print(value) }
// expect: 1
// expect: false
// expect: 3
System.print(result) // expect: null
