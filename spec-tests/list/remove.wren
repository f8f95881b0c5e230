// rule: list.remove
// remove takes out only the first match.
var list = ["a", "b", "a", "c"]
System.print(list.remove("a")) // expect: a
System.print(list) // expect: [b, a, c]
System.print(list.remove("c")) // expect: c
System.print(list.remove("z")) // expect: null
System.print(list.remove(0)) // expect: null
System.print(list) // expect: [b, a]
