// rule: statements.expression
// A dropped value does not disturb the variables declared after it.
{
  1 + 2
  { 3 }
  var kept = "kept"
  System.print(kept) // expect: kept
}
