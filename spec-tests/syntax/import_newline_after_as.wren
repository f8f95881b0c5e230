// rule: syntax.import
// No newline may follow as.
import "meta" for Meta as // expect error
  Tools
