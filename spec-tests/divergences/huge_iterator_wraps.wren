// rule: divergences.huge-iterator
// An iterator far past the end of a string or a map ends the iteration.
// C VM: it takes the iterator modulo 2^32 (undefined in C) and goes on from there; it prints 0, 1, 1 and 5.
System.print("abc".iterate(4294967295)) // expect: false
System.print("abc".iterate(Num.infinity)) // expect: false
System.print("abc".bytes.iterate(4294967296)) // expect: false
System.print({1: 2}.iterate(4294967296)) // expect: false
