// rule: map.key-types
// Null, booleans, numbers, strings, ranges and classes are all keys.
var map = {null: 1, true: 2, false: 3, 0: 4, "": 5, (0..0): 6, Num: 7, Num.type: 8}
System.print(map.count) // expect: 8
System.print([map[null], map[true], map[false], map[0]]) // expect: [1, 2, 3, 4]
System.print([map[""], map[0..0], map[Num], map[Num.type]]) // expect: [5, 6, 7, 8]
