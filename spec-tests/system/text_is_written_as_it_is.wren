// rule: system.text
// Characters that mean something to a formatter are plain text.
System.print("100\%s \%d {} \\n $ @") // expect: 100%s %d {} \n $ @
