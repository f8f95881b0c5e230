// rule: map.iterate
// An empty map does not check the iterator.
System.print({}.iterate(null)) // expect: false
System.print({}.iterate(0)) // expect: false
System.print({}.iterate("anything")) // expect: false
