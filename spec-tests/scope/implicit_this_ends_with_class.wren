// rule: scope.implicit-this
// After a class body, a lowercase name is a variable again.
var after = "variable"
class Done {
  after { "method" }
}
System.print(after) // expect: variable
System.print(Fn.new { after }.call()) // expect: variable
