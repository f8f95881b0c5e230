// rule: limits.variable-name
// A class cannot have a name of 65 characters.
class N_123456789_123456789_123456789_123456789_123456789_123456789_123 {} // expect error
