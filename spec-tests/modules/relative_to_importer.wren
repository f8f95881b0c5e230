// rule: modules.relative-path
// A path starts from the folder of the module that holds the import.
import "./_lib/nested/loader" for Load
System.print(Load.call())
// expect: plain loaded
// expect: lowercase export
