// rule: list.filled
// The size can be zero, but not negative.
System.print(List.filled(0, "unused")) // expect: []
List.filled(-1, "unused") // expect runtime error: Size cannot be negative.
