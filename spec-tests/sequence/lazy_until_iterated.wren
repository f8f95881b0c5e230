// rule: sequence.lazy
// A view does no work until it is iterated, and does it again each time.
var calls = 0
var list = [1]
var view = list.map {|n| calls = calls + 1 }.skip(0).take(9)
System.print(calls) // expect: 0
System.print(view.toList) // expect: [1]
list.add(2)
System.print(view.toList) // expect: [2, 3]
