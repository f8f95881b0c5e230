// rule: num.rounding
// Negative zero prints as -0 and comes out of rounding, remainder and multiplication, but not sign.
System.print([(-0.2).ceil, (-0.2).round, (-0.2).truncate, -4 % 2, 0 * -1, (-3).fraction]) // expect: [-0, -0, -0, -0, -0, -0]
System.print([(-0).sign, (-0).abs, -0 + 0]) // expect: [0, 0, 0]
