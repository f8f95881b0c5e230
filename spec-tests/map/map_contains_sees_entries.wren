// rule: map.contains-key
// Map.contains compares against fresh MapEntry objects, so it finds neither keys, values nor entries.
var m = {"k": "v"}
System.print([m.contains("k"), m.contains("v"), m.contains(m.toList[0])]) // expect: [false, false, false]
System.print([m, m.toList, m.keys]) // expect: [{k: v}, [k:v], instance of MapKeySequence]
