// rule: object.same
// A list or a map is the same only as itself, whatever it holds.
var list = [1]
var map = {}
System.print(Object.same(list, list)) // expect: true
System.print(Object.same(list, [1])) // expect: false
System.print(Object.same(map, map)) // expect: true
System.print(Object.same(map, {})) // expect: false
