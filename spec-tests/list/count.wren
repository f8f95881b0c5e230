// rule: list.count
// Every element counts once, null and nested lists included.
System.print([].count) // expect: 0
System.print([null].count) // expect: 1
System.print([1, [2, 3], 1].count) // expect: 3
