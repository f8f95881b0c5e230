// rule: list.subscript
// An index counts from the front, and a negative one from the back.
var lights = ["red", "amber", "green"]
System.print(lights[0]) // expect: red
System.print(lights[-3]) // expect: red
System.print(lights[-0]) // expect: red
System.print(lights[1]) // expect: amber
System.print(lights[2]) // expect: green
System.print(lights[-1]) // expect: green
