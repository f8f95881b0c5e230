// rule: string.trim
// Code points that share some of their bytes are not confused.
System.print("€€λ€".trim("€")) // expect: λ
System.print("λaλ".trim("μ")) // expect: λaλ
System.print("€a€".trimEnd("¬")) // expect: €a€
System.print("🐦 ".trimEnd()) // expect: 🐦
