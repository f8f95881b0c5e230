// rule: list.sort-order
// Equal numbers are reordered too, as the two zeros show.
System.print([0, -0].sort()) // expect: [-0, 0]
System.print([-0, 0, 0].sort()) // expect: [0, -0, 0]
System.print([2, Num.nan, 1].sort()) // expect: [1, 2, nan]
