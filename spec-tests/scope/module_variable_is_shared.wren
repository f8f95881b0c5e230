// rule: scope.module-variable
// Functions and methods see and make changes to a module variable.
var Count = 0
class Clicker {
  static click() { Count = Count + 1 }
}
var read = Fn.new { Count }
Count = 10
Clicker.click()
System.print(read.call()) // expect: 11
