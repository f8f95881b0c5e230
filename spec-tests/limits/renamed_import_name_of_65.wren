// rule: limits.variable-name
// A renamed import cannot have a name of 65 characters.
import "meta" for Meta as N_123456789_123456789_123456789_123456789_123456789_123456789_123 // expect error
