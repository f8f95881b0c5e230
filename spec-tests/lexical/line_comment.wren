// rule: lexical.line-comment
// A line comment hides the rest of its line and no more.
// System.print("hidden") /* opens nothing
System.print("first")// expect: first
//
System.print("second") // expect: second
