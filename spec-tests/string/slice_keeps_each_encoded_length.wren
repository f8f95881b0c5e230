// rule: string.slice
// A slice copies the first and last code point of each encoded length exactly.
var text = "\x7f\u0080\u07ff\u0800\uffff\U00010000\U0010ffff"
System.print(text[0..-1] == text) // expect: true
System.print(text[0..-1].bytes.count) // expect: 19
System.print(text[11..11] == "\U00010000") // expect: true
System.print(text[12..14] == "") // expect: true
System.print("a\U00040000\U000fffff"[1..-1] == "\U00040000\U000fffff") // expect: true
