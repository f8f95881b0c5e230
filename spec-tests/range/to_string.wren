// rule: range.to-string
// A range prints as it would be written, without spaces.
System.print((2..7).toString) // expect: 2..7
System.print((7...2).toString) // expect: 7...2
System.print((-0.5..-0).toString) // expect: -0.5..-0
System.print((1e20...Num.infinity).toString) // expect: 1e+20...infinity
System.print((Num.nan..1 / 3).toString) // expect: nan..0.33333333333333
