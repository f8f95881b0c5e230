// rule: system.gc
// A collection has no result.
System.print(System.gc()) // expect: null
