// rule: modules.missing-variable
// A local in a module's block cannot be imported.
var importer = Fiber.new {
  import "./_lib/has_local" for hidden // expect: hidden
}
System.print(importer.try().startsWith("Could not find a variable named 'hidden'")) // expect: true
