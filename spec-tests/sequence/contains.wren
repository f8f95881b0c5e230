// rule: sequence.contains
// contains looks at every element until one is equal.
System.print(["a", "b", null].contains("a")) // expect: true
System.print(["a", "b", null].contains(null)) // expect: true
System.print(["a", "b", null].contains("c")) // expect: false
System.print(["a", "b", null].contains(false)) // expect: false
System.print([[1]].contains([1])) // expect: false
System.print([].contains(null)) // expect: false
