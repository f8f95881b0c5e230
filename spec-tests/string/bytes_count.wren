// rule: string.bytes
// The count of the bytes is the length of the encoding.
System.print("".bytes.count) // expect: 0
System.print("aλ€🐦".bytes.count) // expect: 10
System.print("\0\x80".bytes.count) // expect: 2
System.print(StringByteSequence.new("λ").count) // expect: 2
