// rule: lexical.raw-string
// Backslashes, percent signs and lone quotes are text in a raw string.
System.print("""C:\new\%(dir) 5%""") // expect: C:\new\%(dir) 5%
System.print("""a "b" ""c"" d""") // expect: a "b" ""c"" d
System.print("""x""") // expect: x
System.print("""ends in \""") // expect: ends in \
