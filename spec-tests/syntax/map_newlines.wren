// rule: syntax.map
// A map may be spread over lines, with or without a trailing comma.
var map = {

  "a":

    1,

  "b": 2

}
System.print(map["a"] + map["b"]) // expect: 3
System.print({"c": 3,

}) // expect: {c: 3}
System.print({

}) // expect: {}
