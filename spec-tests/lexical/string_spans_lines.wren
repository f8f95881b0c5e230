// rule: lexical.string
// A line feed inside a string is kept, with the indentation after it.
System.print("one
  two")
// expect: one
// expect:   two
