// rule: syntax.return
// A bare return needs a newline even at the end of the file.
return // expect error