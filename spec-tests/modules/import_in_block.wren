// rule: modules.for
// An import in a block declares locals.
var Count = "outer"
{
  var before = "before"
  import "./_lib/counter" for Count, Counter, Bool
  var after = "after"
  System.print([before, Count, Counter, Bool, after]) // expect: [before, 0, Counter, Bool, after]
}
System.print(Count) // expect: outer
