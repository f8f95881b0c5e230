// rule: meta.get-module-variables
// The core's names come before the module's own.
import "meta" for Meta
var names = Meta.getModuleVariables("meta")
System.print(names[0]) // expect: Object
System.print(names.contains("System")) // expect: true
System.print(names.contains("Object metaclass")) // expect: true
System.print(names[-1]) // expect: Meta
names.clear()
System.print(Meta.getModuleVariables("meta").isEmpty) // expect: false
