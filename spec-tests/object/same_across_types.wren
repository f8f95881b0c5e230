// rule: object.same
// Values of different classes are never the same.
System.print(Object.same(0, false)) // expect: false
System.print(Object.same(null, false)) // expect: false
System.print(Object.same("6", 6)) // expect: false
System.print(Object.same(6, "6")) // expect: false
System.print(Object.same("Num", Num)) // expect: false
System.print(Object.same("1..2", 1..2)) // expect: false
System.print(Object.same(0..0, "")) // expect: false
System.print(Object.same(0...0, [])) // expect: false
