// rule: limits.variable-name
// A local cannot have a name of 65 characters.
{
  var n_123456789_123456789_123456789_123456789_123456789_123456789_123 // expect error
}
