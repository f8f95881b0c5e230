// rule: errors.first
// A brace closes its block however far it is indented, so the one after it is the error.
{
  System.print(1)
  }
  System.print(2)
} // expect error