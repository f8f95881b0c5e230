// rule: string.trim
// Of the first 256 code points, each method trims exactly four.
var trimmed = []
for (code in 0..255) {
  var text = String.fromCodePoint(code)
  if (text.trim() == "") trimmed.add(code)
  if (text.trimStart() != text.trim() || text.trimEnd() != text.trim()) trimmed.add("differs")
}
System.print(trimmed) // expect: [9, 10, 13, 32]
