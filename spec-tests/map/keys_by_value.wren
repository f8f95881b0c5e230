// rule: map.key-sameness
// A key is found by its contents, however it was made.
var map = {"ab": "string", 6: "number", (1..2): "range"}
System.print(map["a" + "b"]) // expect: string
System.print(map["cab"[1..2]]) // expect: string
System.print(map[2 * 3]) // expect: number
System.print(map[1..2]) // expect: range
