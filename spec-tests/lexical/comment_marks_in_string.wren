// rule: lexical.line-comment
// Comment marks inside a string are text.
System.print("a//b /* c */") // expect: a//b /* c */
