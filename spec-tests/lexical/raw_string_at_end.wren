// rule: lexical.raw-string
// A raw string may end the file.
System.print("before") // expect: before
"""the end"""