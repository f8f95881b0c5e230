// rule: syntax.import
// A for on the next line is not part of the import.
import "meta"
for Meta // expect error