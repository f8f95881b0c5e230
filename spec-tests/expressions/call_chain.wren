// rule: expressions.call-order
// Each call in a chain is made on the result of the one before.
System.print((-81).abs.sqrt.min(20).toString.count) // expect: 1
