// rule: map.key-sameness
// 0 and -0 are different map keys although they are ==.
var m = {0: "plus"}
System.print(m[(-0.4).round]) // expect: null
m[-0] = "minus"
System.print(m.count) // expect: 2
