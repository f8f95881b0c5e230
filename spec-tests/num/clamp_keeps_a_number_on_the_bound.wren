// rule: num.clamp
// A number equal to a bound is returned itself, as the sign of zero shows.
System.print((-0).clamp(0, 1)) // expect: -0
System.print((-0).clamp(-1, 0)) // expect: -0
