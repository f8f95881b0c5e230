// rule: modules.name
// However a module's name is spelled, it stands in quotes at the end of the message.
var error = Fiber.new {
  import "./_lib/absent"
}.try()
System.print(error.startsWith("Could not load module '")) // expect: true
System.print(error.endsWith("'.")) // expect: true
