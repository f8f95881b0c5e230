// rule: modules.early-return
// A return ends only the module that holds it.
import "./_lib/returns_early" // expect: started
System.print("importer goes on") // expect: importer goes on
