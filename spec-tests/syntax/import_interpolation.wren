// rule: syntax.import
// An import cannot be written as: import "%(1)"
import "%(1)" // expect error