// rule: divergences.slice-keeps-bytes
// Slicing a whole string that is not UTF-8 gives the same bytes back.
// C VM: it reserves three bytes for the bad lead byte and writes none, leaving uninitialised bytes; it prints 6 and false.
var text = "caf\xe9"
System.print(text[0..-1].bytes.count) // expect: 4
System.print(text[0..-1] == text) // expect: true
