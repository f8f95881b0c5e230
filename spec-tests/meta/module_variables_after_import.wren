// rule: meta.get-module-variables
// An import makes a module's variables visible.
import "meta" for Meta
import "random"
System.print(Meta.getModuleVariables("random")[-1]) // expect: Random
