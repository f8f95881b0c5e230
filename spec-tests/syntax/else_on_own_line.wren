// rule: syntax.else
// An else must be on the line where the then branch ends.
if (true) System.print("yes")
else System.print("no") // expect error
