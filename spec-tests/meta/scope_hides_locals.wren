// rule: meta.scope
// A local of the caller is not visible, even where it shadows a module variable.
import "meta" for Meta
var place = "module"
{
  var place = "local"
  Meta.eval("System.print(place)") // expect: module
}
