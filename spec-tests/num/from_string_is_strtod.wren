// rule: num.from-string
// Num.fromString accepts what C's strtod does: signs, bare dots, hex floats, inf, nan and outer whitespace.
var parse = Fn.new {|texts| texts.map {|t| Num.fromString(t) }.toList }
System.print(parse.call(["+4", ".5", "5.", "\t7\n", "0X1f", "0x1.8p1"])) // expect: [4, 0.5, 5, 7, 31, 3]
System.print(parse.call(["INF", "-Infinity", "NaN"])) // expect: [infinity, -infinity, nan]
System.print(parse.call(["1e", "0x", "1_000", "- 1", "0b1", "1 2"])) // expect: [null, null, null, null, null, null]
