// rule: list.to-string
// Elements are shown without quotes, between brackets, with a comma and a space between them.
System.print([].toString) // expect: []
System.print([1].toString) // expect: [1]
System.print(["a", "", null, true, 1..2].toString) // expect: [a, , null, true, 1..2]
System.print([[], [[1], 2]].toString) // expect: [[], [[1], 2]]
