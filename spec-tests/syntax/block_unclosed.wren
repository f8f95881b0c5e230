// rule: syntax.statement-body
// A block must be closed.
{
  System.print(1)
// expect error