// rule: list.sort
// A numeric comparer is always truthy, so it leaves the list as it was.
System.print([3, 1, 2].sort {|a, b| a - b }) // expect: [3, 1, 2]
