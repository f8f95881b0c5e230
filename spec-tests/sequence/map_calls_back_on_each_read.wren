// rule: sequence.map
// Only iteratorValue runs the callback, once for each call.
var seen = []
var view = ["a", "b"].map {|letter| seen.add(letter) }
System.print(view.iterate(null)) // expect: 0
System.print(view.iterate(0)) // expect: 1
System.print(view.iterate(1)) // expect: false
System.print(seen) // expect: []
view.iteratorValue(1)
view.iteratorValue(1)
System.print(view.count) // expect: 2
System.print(seen) // expect: [b, b, a, b]
