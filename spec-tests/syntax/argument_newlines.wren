// rule: syntax.arguments
// Newlines may follow a comma, and may fill an empty list.
System.print(9.clamp(1,

  5)) // expect: 5
System.print(" a ".trim(

)) // expect: a
