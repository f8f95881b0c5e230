// rule: lexical.raw-string
// A raw string may begin with a quote but ends at the first three quotes in a row.
System.print(""""a" \n %(b)""") // expect: "a" \n %(b)
System.print("""""".count) // expect: 0
