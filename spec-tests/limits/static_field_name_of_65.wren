// rule: limits.variable-name
// A static field cannot have a name of 65 characters.
class Wordy {
  size { __n_123456789_123456789_123456789_123456789_123456789_123456789_1 } // expect error
}
