// rule: num.clamp
// clamp moves a number outside the bounds to the nearer bound.
System.print(1.clamp(2, 6)) // expect: 2
System.print(2.clamp(2, 6)) // expect: 2
System.print(4.5.clamp(2, 6)) // expect: 4.5
System.print(6.clamp(2, 6)) // expect: 6
System.print(7.clamp(2, 6)) // expect: 6
