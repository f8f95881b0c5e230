// rule: expressions.map
// Each key is evaluated before its value, and a later entry replaces an earlier one.
var n = 0
var map = {(n = n + 1): n = n + 1, (n = n + 1): n, 1: "again"}
System.print(map.count) // expect: 2
System.print(map[1]) // expect: again
System.print(map[3]) // expect: 3
