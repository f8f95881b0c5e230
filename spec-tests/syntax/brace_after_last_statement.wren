// rule: syntax.statement-body
// The closing brace of a statement body needs its own line.
{
  System.print(1) } // expect error