// rule: system.print-all
// printAll puts all the elements on one line.
System.printAll(["a", 1, [2, 3]]) // expect: a1[2, 3]
System.printAll(1..3) // expect: 123
System.printAll([]) // expect:
var result = System.printAll("xy") // expect: xy
System.print(result) // expect: null
