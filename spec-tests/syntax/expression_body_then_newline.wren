// rule: syntax.expression-body
// No newline may come before the brace that closes an expression body.
{ System.print(1) // expect error
}
