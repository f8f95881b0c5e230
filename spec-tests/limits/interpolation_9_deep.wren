// rule: limits.interpolation
// A ninth level of interpolation is an error.
System.print("%("%("%("%("%("%("%("%("%(1)")")")")")")")")") // expect error
