// rule: syntax.import
// An import cannot be written as: import meta
import meta // expect error