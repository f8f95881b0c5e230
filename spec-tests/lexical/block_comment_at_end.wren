// rule: lexical.block-comment
// A block comment may end the file.
System.print("done") // expect: done
/* the end */