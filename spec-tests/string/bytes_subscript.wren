// rule: string.bytes
// A byte is read by its offset from either end, and is never negative.
System.print("aλ".bytes[0]) // expect: 97
System.print("aλ".bytes[1]) // expect: 206
System.print("aλ".bytes[2]) // expect: 187
System.print("aλ".bytes[-1]) // expect: 187
System.print("aλ".bytes[-3]) // expect: 97
System.print("\xff\0".bytes[0]) // expect: 255
System.print("\xff\0".bytes[1]) // expect: 0
