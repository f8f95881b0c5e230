// rule: object.not
// Zero and the empty string negate to false, like any object.
System.print(!0) // expect: false
System.print(!"") // expect: false
System.print(!"false") // expect: false
System.print(!!0) // expect: true
