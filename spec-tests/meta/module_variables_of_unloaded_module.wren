// rule: meta.get-module-variables
// A module that could be imported is not found until it has been.
import "meta" for Meta
System.print(Meta.getModuleVariables("meta").contains("Meta")) // expect: true
Meta.getModuleVariables("random") // expect runtime error: Could not find a module named 'random'.
