// rule: string.trim
// Each method trims its own end or ends, and never the middle.
System.print("[" + "  a b  ".trim() + "]") // expect: [a b]
System.print("[" + "  a b  ".trimStart() + "]") // expect: [a b  ]
System.print("[" + "  a b  ".trimEnd() + "]") // expect: [  a b]
System.print("ab".trim()) // expect: ab
