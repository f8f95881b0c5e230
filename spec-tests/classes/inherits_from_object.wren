// rule: classes.dispatch
// An instance of an empty class has every method of Object.
class Plain {
  construct new() {}
}
var plain = Plain.new()
System.print(!plain) // expect: false
System.print(plain == plain) // expect: true
System.print(plain != plain) // expect: false
System.print(plain is Object) // expect: true
System.print(plain.type) // expect: Plain
System.print(plain.toString) // expect: instance of Plain
