// rule: num.range
// Two dots make an inclusive range and three an exclusive one.
System.print((2..7).isInclusive) // expect: true
System.print((2...7).isInclusive) // expect: false
System.print(2..7) // expect: 2..7
System.print(7.5...-2) // expect: 7.5...-2
