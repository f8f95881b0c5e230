// rule: map.iterate
// A negative or very large iterator ends the iteration.
var map = {"a": 1, "b": 2}
System.print(map.iterate(-1)) // expect: false
System.print(map.iterate(-2)) // expect: false
System.print(map.iterate(1000000)) // expect: false
