// rule: num.classify
// Both infinities are infinite, and nothing else.
System.print(Num.infinity.isInfinity) // expect: true
System.print((-Num.infinity).isInfinity) // expect: true
System.print(Num.largest.isInfinity) // expect: false
System.print(Num.nan.isInfinity) // expect: false
