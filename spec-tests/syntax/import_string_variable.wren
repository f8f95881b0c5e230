// rule: syntax.import
// An import cannot be written as: import "meta" for "Meta"
import "meta" for "Meta" // expect error