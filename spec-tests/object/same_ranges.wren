// rule: object.same
// Two ranges are the same when both ends and the kind agree.
System.print(Object.same(2..5, 2..5)) // expect: true
System.print(Object.same(2...5, 2...5)) // expect: true
System.print(Object.same(2..5, 3..5)) // expect: false
System.print(Object.same(3..5, 2..5)) // expect: false
System.print(Object.same(2..5, 2..6)) // expect: false
System.print(Object.same(2..6, 2..5)) // expect: false
System.print(Object.same(2..5, 2...5)) // expect: false
System.print(Object.same(2...5, 2..5)) // expect: false
System.print(Object.same(2..4, 2...5)) // expect: false
System.print(Object.same(0..5, -0..5)) // expect: true
var open = 0..Num.nan
System.print(Object.same(open, open)) // expect: true
System.print(Object.same(open, 0..Num.nan)) // expect: false
