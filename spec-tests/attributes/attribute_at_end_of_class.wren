// rule: attributes.placement
// An attribute in a class must have a method after it.
class Tool {
  #note
} // expect error