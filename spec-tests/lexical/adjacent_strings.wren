// rule: lexical.string
// Two literals side by side are not joined.
System.print("a" "b") // expect error
