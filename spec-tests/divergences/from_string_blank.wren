// rule: divergences.blank-number
// Num.fromString returns null for text that holds no number.
// C VM: whitespace alone parses as 0.
System.print(Num.fromString("\t ")) // expect: null
