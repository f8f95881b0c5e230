// rule: lexical.raw-string-trim
// The lines that hold only the delimiters are dropped, and indentation is kept.
System.print("""
  indented
flush
  """)
// expect:   indented
// expect: flush
