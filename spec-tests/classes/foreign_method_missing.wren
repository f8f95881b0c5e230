// rule: classes.foreign-method
// A foreign method that the host lacks fails when its class is declared.
var instance = Fiber.new {
  class Native {
    foreign draw(x, y)
  }
}
var onClass = Fiber.new {
  class Native {
    foreign static version
  }
}
System.print(instance.try().split(" in module ")[0])
// expect: Could not find foreign method 'draw(_,_)' for class Native
System.print(onClass.try().split(" in module ")[0])
// expect: Could not find foreign method 'version' for class Native metaclass
