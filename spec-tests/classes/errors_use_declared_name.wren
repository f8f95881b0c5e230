// rule: classes.declaration
// Error messages and the default toString use the declared class name, not overridden name or toString.
class Real {
  construct new() {}
  static name { "Fake" }
  static toString { "Faker" }
}
System.print([Real, Real.name, Real.new()]) // expect: [Faker, Fake, instance of Real]
System.print(Fiber.new { Real.new()[1, 2] = 3 }.try()) // expect: Real does not implement '[_,_]=(_)'.
System.print(Fiber.new { -Real }.try()) // expect: Real metaclass does not implement '-'.
