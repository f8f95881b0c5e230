// rule: num.classify
// A finite number without a fraction is an integer, however large.
System.print(8.isInteger) // expect: true
System.print((-8).isInteger) // expect: true
System.print((-0).isInteger) // expect: true
System.print(1e300.isInteger) // expect: true
System.print(8.5.isInteger) // expect: false
System.print((-8.5).isInteger) // expect: false
System.print(1e-300.isInteger) // expect: false
System.print((-Num.infinity).isInteger) // expect: false
System.print(Num.nan.isInteger) // expect: false
