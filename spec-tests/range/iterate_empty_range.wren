// rule: range.iterate
// An empty range does not check the iterator.
System.print((4...4).iterate("anything")) // expect: false
System.print((4...4).iterate(9)) // expect: false
