// rule: string.replace
// replace changes every match, wherever it stands.
System.print("a-b-c".replace("-", "+")) // expect: a+b+c
System.print("-a-".replace("-", "<>")) // expect: <>a<>
System.print("one, two".replace(", ", "")) // expect: onetwo
System.print("abc".replace("abc", "x")) // expect: x
System.print("abc".replace("x", "y")) // expect: abc
System.print("a".replace("abc", "y")) // expect: a
System.print("".replace("a", "b") == "") // expect: true
System.print("λ€μ".replace("€", "🐦")) // expect: λ🐦μ
