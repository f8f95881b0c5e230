// rule: string.iterate
// iterate goes from the start of one code point to the start of the next.
System.print("aλ€🐦z".iterate(null)) // expect: 0
System.print("aλ€🐦z".iterate(0)) // expect: 1
System.print("aλ€🐦z".iterate(1)) // expect: 3
System.print("aλ€🐦z".iterate(3)) // expect: 6
System.print("aλ€🐦z".iterate(6)) // expect: 10
System.print("aλ€🐦z".iterate(10)) // expect: false
