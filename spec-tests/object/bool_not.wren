// rule: object.bool-not
// ! swaps true and false.
System.print(!true) // expect: false
System.print(!false) // expect: true
System.print(!!true) // expect: true
