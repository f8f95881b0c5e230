// rule: modules.relative-path
// Paths are compared after dots are resolved.
import "./_lib/plain" // expect: plain loaded
import "./_lib/nested/../plain"
import "././_lib/./plain"
