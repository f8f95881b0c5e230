// rule: expressions.interpolation
// Each value is converted to a string and put in its place.
System.print("%(1 + 1) and %(true), %(null)%("!")") // expect: 2 and true, null!
System.print("%(12)" == "12") // expect: true
