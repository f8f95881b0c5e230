// rule: object.same
// Numbers, strings, booleans and null are the same when their contents are.
System.print(Object.same(6, 2 * 3)) // expect: true
System.print(Object.same(6, 7)) // expect: false
System.print(Object.same("wr" + "en", "wren")) // expect: true
System.print(Object.same("wren", "Wren")) // expect: false
System.print(Object.same("wren", "wrens")) // expect: false
System.print(Object.same("a\0b", "a\0c")) // expect: false
System.print(Object.same(false, false)) // expect: true
System.print(Object.same(false, true)) // expect: false
System.print(Object.same(null, null)) // expect: true
