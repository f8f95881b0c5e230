// rule: modules.compile-error
// A compile error in an imported module is a runtime error in the importer.
System.print("started") // expect: started
var importer = Fiber.new {
  import "./_lib/broken"
}
Fiber.abort(importer.try().split(" '")[0]) // expect runtime error: Could not compile module
