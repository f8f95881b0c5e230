// rule: lexical.raw-string-trim
// A raw string drops its first and last line only when blank, and never removes indentation.
var a = """  
  x

  """
var b = """ y
 z """
var c = """
"""
System.print(a.bytes.toList) // expect: [32, 32, 120, 10]
System.print(b.bytes.toList) // expect: [32, 121, 10, 32, 122, 32]
System.print(c.count) // expect: 0
