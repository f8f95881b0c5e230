// rule: errors.call-line
// A failing setter is on the line where its value ends.
null.size =
  1 // expect runtime error: Null does not implement 'size=(_)'.
