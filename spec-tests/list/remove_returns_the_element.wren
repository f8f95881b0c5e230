// rule: list.remove
// The result is the element that was in the list, not the argument.
System.print([0..1].remove(-0..1)) // expect: 0..1
System.print([0].remove(-0)) // expect: null
