// rule: classes.dispatch
// A method comes from the nearest class that defines its signature.
class Animal {
  eat { "animal eats" }
  move { "animal moves" }
  move(speed) { "animal hurries" }
}
class Bird is Animal {
  move { "bird flies" }
}
class Wren is Bird {
  construct new() {}
}
System.print(Wren.new().eat) // expect: animal eats
System.print(Wren.new().move) // expect: bird flies
System.print(Wren.new().move(2)) // expect: animal hurries
