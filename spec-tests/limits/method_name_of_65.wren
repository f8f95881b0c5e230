// rule: limits.method-name
// A method cannot have a name of 65 characters.
class Wordy {
  n_123456789_123456789_123456789_123456789_123456789_123456789_123() {} // expect error
}
