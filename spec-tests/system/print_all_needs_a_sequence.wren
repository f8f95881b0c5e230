// rule: system.print-all
// The argument must be iterable.
System.printAll(12) // expect runtime error: Num does not implement 'iterate(_)'.
