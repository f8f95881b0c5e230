// rule: map.contains-key
// containsKey is about keys, and a null or false value is still an entry.
var map = {"a": "b", "nothing": null, "no": false}
System.print(map.containsKey("a")) // expect: true
System.print(map.containsKey("b")) // expect: false
System.print(map.containsKey("nothing")) // expect: true
System.print(map.containsKey("no")) // expect: true
System.print(map.containsKey(null)) // expect: false
System.print({}.containsKey("a")) // expect: false
