// rule: modules.import
// An import that does not run loads nothing.
if (false) {
  import "./_lib/no_such_module" for Nothing
}
var load = Fn.new {
  import "./_lib/plain"
}
System.print("not yet") // expect: not yet
load.call() // expect: plain loaded
