// rule: sequence.join
// The separator goes between elements, and not at the ends.
System.print([1, "b", null].join("--")) // expect: 1--b--null
System.print([1, "b", null].join()) // expect: 1bnull
System.print(["", "", ""].join(",")) // expect: ,,
System.print([[1, 2], [3]].join(" ")) // expect: [1, 2] [3]
System.print("abc".join(".")) // expect: a.b.c
System.print([1].join(",")) // expect: 1
System.print([].join(",") == "") // expect: true
