// rule: classes.foreign-method
// A foreign method is not looked for until its class is declared.
if (false) {
  class Native {
    foreign size
    foreign size=(value)
    foreign [index]
    foreign static +(other)
  }
}
System.print("compiled") // expect: compiled
