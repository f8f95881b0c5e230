// rule: lexical.decimal
// Leading zeros are decimal, a bare 0x is zero, and a hex literal may be as large as 2^63 - 1.
System.print([010, 0x, 0x1e2, 1E2]) // expect: [10, 0, 482, 100]
System.print(0x7fffffffffffffff) // expect: 9.2233720368548e+18
