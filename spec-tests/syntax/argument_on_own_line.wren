// rule: syntax.arguments
// Newlines may surround an argument.
System.print(

  "alone"

) // expect: alone
