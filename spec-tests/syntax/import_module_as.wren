// rule: syntax.import
// An import cannot be written as: import "meta" as Tools
import "meta" as Tools // expect error