// rule: expressions.assignment
// An assignment replaces a variable's value and evaluates to the new one.
var word = "old"
System.print(word = "new") // expect: new
System.print(word) // expect: new
word = 3
System.print(word) // expect: 3
