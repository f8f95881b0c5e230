// rule: classes.static-field
// Two classes do not share a static field of the same name.
class Left {
  static value { __value }
  static value=(value) { __value = value }
}
class Right {
  static value { __value }
}
Left.value = 1
System.print(Right.value) // expect: null
System.print(Left.value) // expect: 1
