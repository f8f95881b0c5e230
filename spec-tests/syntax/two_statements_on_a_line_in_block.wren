// rule: syntax.statement-body
// Statements in a block cannot share a line.
{
  1 2 // expect error
}
