// rule: num.rounding
// round takes halves away from zero.
System.print([0.5.round, 2.5.round, (-2.5).round, 0.49999999999999994.round]) // expect: [1, 3, -3, 0]
