// rule: syntax.method
// The body must start on the line of the signature.
class Box {
  size // expect error
  { 1 }
}
