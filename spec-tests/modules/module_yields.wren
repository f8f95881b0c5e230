// rule: modules.fiber
// A module's top level can yield the importing fiber.
var importer = Fiber.new {
  import "./_lib/yields" for Reply
  return Reply
}
System.print(importer.call() == importer) // expect: true
import "./_lib/counter"
System.print(importer.call("resumed")) // expect: resumed
