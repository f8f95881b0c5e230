// rule: sequence.where
// The iterators are those of the kept elements in the source.
var view = ["x", "a", "x", "b", "x"].where {|letter| letter != "x" }
System.print(view.iterate(null)) // expect: 1
System.print(view.iterate(1)) // expect: 3
System.print(view.iterate(3)) // expect: false
System.print(view.iteratorValue(0)) // expect: x
