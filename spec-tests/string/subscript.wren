// rule: string.subscript
// A number selects one character, counting from either end.
System.print("wren"[0]) // expect: w
System.print("wren"[3]) // expect: n
System.print("wren"[-1]) // expect: n
System.print("wren"[-4]) // expect: w
System.print("a\0"[1] == "\0") // expect: true
