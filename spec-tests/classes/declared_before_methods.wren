// rule: classes.declaration
// The variable holds the class before it has its methods, so it is kept if one cannot be found.
Fiber.new {
  import "./_lib/half_made"
}.try()
import "./_lib/half_made" for Half
System.print(Half) // expect: Half
System.print(Half.early) // expect: 1
System.print(Half.attributes) // expect: null
Half.late // expect runtime error: Half metaclass does not implement 'late'.
