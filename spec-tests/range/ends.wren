// rule: range.ends
// from and to are the operands as written, whatever the direction or kind.
System.print((2..7).from) // expect: 2
System.print((2..7).to) // expect: 7
System.print((7...-2.5).from) // expect: 7
System.print((7...-2.5).to) // expect: -2.5
System.print((3..3).isInclusive) // expect: true
System.print((3...3).isInclusive) // expect: false
