// rule: fibers.yield-anywhere
// A fiber can pause inside the methods that a for loop calls.
class Feed {
  static iterate(iterator) { Fiber.yield("more?") }
  static iteratorValue(iterator) { Fiber.yield("value?") }
}
var reader = Fiber.new {
  for (item in Feed) System.print(item)
}
System.print(reader.call()) // expect: more?
System.print(reader.call(true)) // expect: value?
reader.call("item") // expect: item
reader.call(false)
System.print(reader.isDone) // expect: true
