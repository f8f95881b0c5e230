// rule: range.iterator-value
// iteratorValue gives back whatever it is given.
System.print((1..3).iteratorValue(2)) // expect: 2
System.print((1..3).iteratorValue(99)) // expect: 99
System.print((1..3).iteratorValue("text")) // expect: text
