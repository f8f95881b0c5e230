// rule: syntax.parameters
// Newlines may come before each parameter of a method, subscript or constructor.
class Sum {
  construct new(

    a,

    b) { System.print(a + b) }
  of(

    a,

    b) { a + b }
  [

    a,

    b] { a + b }
  none(

  ) { 0 }
}
var sum = Sum.new(1, 2) // expect: 3
System.print(sum.of(3, 4)) // expect: 7
System.print(sum[5, 6]) // expect: 11
System.print(sum.none()) // expect: 0
