// rule: modules.built-in
// The optional modules are imported by bare name.
import "meta" for Meta
import "random" for Random
System.print([Meta, Random]) // expect: [Meta, Random]
