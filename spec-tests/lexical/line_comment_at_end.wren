// rule: lexical.line-comment
// A line comment may end the file.
System.print("done") // expect: done
//