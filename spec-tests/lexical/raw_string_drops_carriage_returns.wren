// rule: lexical.raw-string
// A raw string in a file with CRLF line ends has the same value as with LF.
System.print("""
a
bc
""" == "a\nbc") // expect: true
