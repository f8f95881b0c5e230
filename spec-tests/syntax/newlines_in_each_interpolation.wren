// rule: syntax.interpolation
// Newlines are allowed in every interpolation of a string, not just the first.
System.print("%(1

)-%(

2

)-%(
3)") // expect: 1-2-3
