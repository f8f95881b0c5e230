// rule: list.iterate
// The iterator goes through the indexes and then gives false.
var list = ["a", "b", "c"]
System.print(list.iterate(null)) // expect: 0
System.print(list.iterate(0)) // expect: 1
System.print(list.iterate(1)) // expect: 2
System.print(list.iterate(2)) // expect: false
System.print(list.iterate(3)) // expect: false
System.print(list.iterate(1e100)) // expect: false
System.print(list.iterate(-1)) // expect: false
System.print(["a"].iterate(null)) // expect: 0
System.print([].iterate(null)) // expect: false
System.print([].iterate(0)) // expect: false
