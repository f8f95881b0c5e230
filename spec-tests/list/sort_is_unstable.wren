// rule: list.sort-order
// sort reorders equal elements in a fixed way.
System.print(["aa", "bb", "c", "dd"].sort {|a, b| a.count < b.count }) // expect: [c, dd, bb, aa]
System.print([1, 2, 3, 4].sort {|a, b| false }) // expect: [4, 1, 2, 3]
