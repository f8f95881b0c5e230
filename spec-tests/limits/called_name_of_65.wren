// rule: limits.method-name
// A call cannot use a name of 65 characters.
System.n_123456789_123456789_123456789_123456789_123456789_123456789_123 // expect error
