// rule: divergences.constructor-frame
// The trace of an error in a constructor starts in its body.
// C VM: the same, but its next line is a frame with no name.
class Box {
  construct new() { -null } // expect runtime error: Null does not implement '-'.
}
Box.new()
