// rule: syntax.statement-body
// A block that is still open is an error, even if the source ends with its last statement.
{
  System.print("unclosed") // expect error