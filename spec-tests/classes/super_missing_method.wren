// rule: classes.super
// The error for a failed super call names the superclass, though the receiver has the method.
class Bird {
  walk() { "walking" }
}
class Swift is Bird {
  construct hatch() {}
  fly() {
    System.print(super.walk()) // expect: walking
    super.fly() // expect runtime error: Bird does not implement 'fly()'.
  }
}
Swift.hatch().fly()
