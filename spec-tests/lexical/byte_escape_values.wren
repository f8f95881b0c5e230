// rule: lexical.byte-escape
// A byte escape gives one byte of any value.
System.print("\x00\x09\x7f\x80\xaA\xFf".bytes.toList) // expect: [0, 9, 127, 128, 170, 255]
