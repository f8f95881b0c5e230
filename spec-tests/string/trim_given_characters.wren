// rule: string.trim
// The argument is a set of characters, not a prefix or a suffix.
System.print("xyyxaxbyx".trim("yx")) // expect: axb
System.print("xyyxaxbyx".trimStart("yx")) // expect: axbyx
System.print("xyyxaxbyx".trimEnd("yx")) // expect: xyyxaxb
System.print("[" + " a ".trim("x") + "]") // expect: [ a ]
System.print("[" + " a ".trim("") + "]") // expect: [ a ]
