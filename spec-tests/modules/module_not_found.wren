// rule: modules.not-found
// A missing module is a runtime error that try can catch, each time.
for (attempt in 1..2) {
  var importer = Fiber.new {
    import "./_lib/no_such_module"
    System.print("never")
  }
  System.print(importer.try().startsWith("Could not load module '"))
}
// expect: true
// expect: true
