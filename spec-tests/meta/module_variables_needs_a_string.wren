// rule: meta.get-module-variables
// A module is named by a string, and not by one of its variables.
import "meta" for Meta
System.print(Meta.getModuleVariables("meta")[0]) // expect: Object
Meta.getModuleVariables(Meta) // expect runtime error: Module name must be a string.
