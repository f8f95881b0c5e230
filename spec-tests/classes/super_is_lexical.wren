// rule: classes.super
// An inherited method's super still means the superclass of the class that wrote it.
class A {
  name { "A sees %(kind)" }
}
class B is A {
  name { "B, " + super.name }
}
class C is B {}
class D is C {
  construct new() {}
  name { "D, " + super.name }
  kind { "a D" }
}
System.print(D.new().name) // expect: D, B, A sees a D
