// rule: string.slice
// A falling range reverses the characters.
System.print("planet"[3..1]) // expect: nal
System.print("planet"[3...1]) // expect: na
System.print("planet"[-1..0]) // expect: tenalp
System.print("planet"[5...-7]) // expect: tenalp
System.print("aλ€🐦"[-1..0]) // expect: 🐦€λa
