// rule: lexical.source
// The last statement may end at the end of the file.
// expect: last
System.print("last")