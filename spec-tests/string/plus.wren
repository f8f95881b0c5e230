// rule: string.plus
// + joins two strings byte for byte.
System.print("rain" + "bow") // expect: rainbow
System.print("" + "bow") // expect: bow
System.print("rain" + "") // expect: rain
System.print("$" + "@") // expect: $@
System.print("\xce" + "\xbb") // expect: λ
System.print("a\0" + "\0b" == "a\0\0b") // expect: true
