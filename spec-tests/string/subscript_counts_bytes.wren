// rule: string.subscript
// The first byte of a code point gives all of it, and any other byte gives only itself.
System.print("λ€🐦"[0]) // expect: λ
System.print("λ€🐦"[2]) // expect: €
System.print("λ€🐦"[5]) // expect: 🐦
System.print("λ€🐦"[1] == "\xbb") // expect: true
System.print("λ€🐦"[6] == "\x9f") // expect: true
System.print("\xe2\x82"[0] == "\xe2") // expect: true
System.print("\xe2ab"[0] == "\xe2") // expect: true
