// rule: list.sort
// A list of one element or none is sorted without a comparison.
System.print([].sort()) // expect: []
System.print([null].sort()) // expect: [null]
