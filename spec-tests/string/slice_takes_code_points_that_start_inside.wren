// rule: string.slice
// A slice holds every whole code point whose first byte is in the range.
var text = "a€b"
System.print(text[0..1]) // expect: a€
System.print(text[2..4]) // expect: b
System.print(text[2..3].bytes.count) // expect: 0
System.print(text[-1..0]) // expect: b€a
