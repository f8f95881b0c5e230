// rule: object.same
// Object.same and indexOf compare numbers by bits, while contains uses ==.
System.print([Object.same(0, -0), [0].indexOf(-0), [0].contains(-0)]) // expect: [false, -1, true]
System.print([Object.same(Num.nan, Num.nan), [Num.nan].indexOf(Num.nan), [Num.nan].contains(Num.nan)]) // expect: [true, 0, false]
