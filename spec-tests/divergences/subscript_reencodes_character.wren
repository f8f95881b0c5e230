// rule: divergences.slice-keeps-bytes
// A subscript or a slice gives back the bytes that the string holds.
// C VM: it encodes the code point afresh, which shortens an overlong form and is undefined above 0x10ffff; it prints [65], [65, 0] and [].
System.print("\xc1\x81"[0].bytes.toList) // expect: [193, 129]
System.print("\xc1\x81"[0..-1].bytes.toList) // expect: [193, 129]
System.print("\xf4\x90\x80\x80"[0].bytes.toList) // expect: [244, 144, 128, 128]
