// rule: syntax.expression-body
// A block on one line holds one expression, or nothing.
{ System.print("inside") } // expect: inside
{}
{ System.print(
  "spans lines") } // expect: spans lines
