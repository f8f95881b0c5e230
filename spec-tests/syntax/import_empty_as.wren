// rule: syntax.import
// An import cannot be written as: import "meta" for Meta as
import "meta" for Meta as // expect error