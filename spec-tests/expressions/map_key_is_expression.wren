// rule: expressions.map
// A name used as a key is a variable, not a string.
var colour = 7
System.print({colour: "red"}) // expect: {7: red}
