// rule: string.count
// count is in code points, and a zero byte is one of them.
System.print("".count) // expect: 0
System.print("wren".count) // expect: 4
System.print("aλ€🐦".count) // expect: 4
System.print("e\u0301".count) // expect: 2
System.print("\0\0".count) // expect: 2
System.print("".isEmpty) // expect: true
System.print("\0".isEmpty) // expect: false
