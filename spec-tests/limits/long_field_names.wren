// rule: limits.variable-name
// A static field's name may have 64 characters, and a field's more.
class Wordy {
  construct new() {
    System.print(__n_123456789_123456789_123456789_123456789_123456789_123456789_ = 1) // expect: 1
    System.print(_n_123456789_123456789_123456789_123456789_123456789_123456789_1234567 = 2) // expect: 2
  }
}
Wordy.new()
