// rule: errors.call-line
// A failing argument is on its own line, not its call's.
System.print(
  -null // expect runtime error: Null does not implement '-'.
)
