// rule: limits.method-name
// A constructor cannot have a name of 65 characters.
class Wordy {
  construct n_123456789_123456789_123456789_123456789_123456789_123456789_123() {} // expect error
}
