// rule: map.key-sameness
// A string is the same key whichever method produced it.
var map = {"7": "found"}
System.print(map[7.toString]) // expect: found
System.print(map[String.fromByte(55)]) // expect: found
System.print(map[String.fromCodePoint(55)]) // expect: found
System.print(map["678"[1]]) // expect: found
System.print(map["%(7)"]) // expect: found
