// rule: functions.result
// A method's result follows the same rules as a function's.
class Bodies {
  static expression { "value" }
  static statements {
    "dropped"
  }
  static bare {
    return
  }
  static empty {}
}
System.print(Bodies.expression) // expect: value
System.print(Bodies.statements) // expect: null
System.print(Bodies.bare) // expect: null
System.print(Bodies.empty) // expect: null
