// rule: map.key-sameness
// Keys that merely look alike name different entries.
var map = {1: "x", (1..2): "x", "a\0b": "x", "Num": "x"}
System.print([map["1"], map[true], map[1 + 1e-15]]) // expect: [null, null, null]
System.print([map[1...2], map[2..1], map["1..2"]]) // expect: [null, null, null]
System.print([map["a"], map["a\0c"], map[Num]]) // expect: [null, null, null]
