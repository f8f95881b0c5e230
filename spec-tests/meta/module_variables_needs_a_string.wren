// rule: meta.get-module-variables
// The module is named by a string.
import "meta" for Meta
Meta.getModuleVariables(null) // expect runtime error: Module name must be a string.
