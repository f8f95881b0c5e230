// rule: sequence.take
// The view ends with null when it has enough, and with the source's result when that ends first.
var view = ["a", "b"].take(1)
System.print(view.iterate(null)) // expect: 0
System.print(view.iterate(0)) // expect: null
System.print(view.iterate(null)) // expect: 0
System.print([].take(1).iterate(null)) // expect: false
