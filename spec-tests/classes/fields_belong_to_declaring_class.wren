// rule: classes.field-privacy
// A field or static field name means a separate slot in each class that mentions it.
class Base {
  construct new() {
    _v = "base"
    __s = "base static"
  }
  inBase { [_v, __s] }
}
class Sub is Base {
  construct new() { super() }
  inSub { [_v, __s] }
}
System.print(Sub.new().inBase) // expect: [base, base static]
System.print(Sub.new().inSub) // expect: [null, null]
