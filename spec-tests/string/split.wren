// rule: string.split
// split returns the pieces between the delimiters.
System.print("a,bb,c".split(",")) // expect: [a, bb, c]
System.print("a::bb::c".split("::")) // expect: [a, bb, c]
System.print("λ€μ€ν".split("€")) // expect: [λ, μ, ν]
System.print("abc".split(",")) // expect: [abc]
System.print("a".split("abc")) // expect: [a]
System.print("a\0b".split("\0")) // expect: [a, b]
