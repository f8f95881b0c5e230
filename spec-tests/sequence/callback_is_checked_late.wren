// rule: sequence.callbacks
// A bad callback is no error until there is an element for it.
System.print([].all(null)) // expect: true
System.print([].any(null)) // expect: false
System.print([].count(null)) // expect: 0
System.print([].each(null)) // expect: null
System.print([].reduce(1, null)) // expect: 1
System.print([1].reduce(null)) // expect: 1
System.print([].map(null).toList) // expect: []
System.print([].where(null).toList) // expect: []
[1].each("f") // expect runtime error: String does not implement 'call(_)'.
