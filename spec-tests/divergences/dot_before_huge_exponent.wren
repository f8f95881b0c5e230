// rule: divergences.dot-before-e
// A dot with no digit after it ends a number, whatever follows.
// C VM: it reads `1.e999` as a number, which is too large to compile.
1.e999 // expect runtime error: Num does not implement 'e999'.
