// rule: syntax.import
// An import cannot be written as: import "meta" for
import "meta" for // expect error