// rule: map.to-string
// A comma and a space stand between entries, in either order.
var text = {1: 2, 3: 4}.toString
System.print(text == "{1: 2, 3: 4}" || text == "{3: 4, 1: 2}") // expect: true
