// rule: object.class-name
// Overriding one of name and toString leaves the other alone.
class Spy {
  static name { "Nobody" }
}
class Mask {
  static toString { "Nobody" }
}
System.print(Spy.toString) // expect: Spy
System.print(Mask.name) // expect: Mask
