// rule: classes.static-super
// A static method can reach the methods of Class that it overrides.
class Loud {
  static name { super.name + "!" }
}
System.print(Loud.name) // expect: Loud!
