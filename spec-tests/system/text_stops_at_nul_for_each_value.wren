// rule: system.text
// A zero byte cuts short only the value that holds it.
System.write("a\0b")
System.printAll(["c\0d", "e"]) // expect: ace
