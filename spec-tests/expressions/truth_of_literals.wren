// rule: expressions.truth
// Zero and the empty string are true; only false and null are not.
System.print(false ? "true" : "false") // expect: false
System.print(null ? "true" : "false") // expect: false
System.print(true ? "true" : "false") // expect: true
System.print(0 ? "true" : "false") // expect: true
System.print("" ? "true" : "false") // expect: true
System.print(0 / 0 ? "true" : "false") // expect: true
