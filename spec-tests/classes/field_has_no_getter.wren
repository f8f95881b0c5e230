// rule: classes.field
// A field does not give its class a getter.
class Safe {
  construct new() { _code = 1234 }
}
Safe.new().code // expect runtime error: Safe does not implement 'code'.
