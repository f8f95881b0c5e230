// rule: errors.call-line
// A runtime error is reported on the line of the call's last token.
"text".nothing(
  1,
  2
) // expect runtime error: String does not implement 'nothing(_,_)'.
