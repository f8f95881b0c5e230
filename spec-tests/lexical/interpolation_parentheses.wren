// rule: lexical.interpolation
// An interpolation ends at the parenthesis that matches its opening one.
System.print("(%((1 + 2) * (3 + (4))))") // expect: (21)
System.print("%(")") %(1 /* ) " */ + 1)") // expect: ) 2
System.print("%(7 % 4)\%%(1)%(2)") // expect: 3%12
