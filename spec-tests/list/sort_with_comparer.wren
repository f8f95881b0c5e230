// rule: list.sort
// The comparer says whether its first argument comes first.
System.print([2, 9, 4, 7].sort {|a, b| a > b }) // expect: [9, 7, 4, 2]
System.print(["ccc", "a", "bb"].sort {|a, b| a.count < b.count }) // expect: [a, bb, ccc]
