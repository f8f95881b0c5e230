// rule: statements.if
// Conditions are tried in turn until one is true.
if (System.print(false)) { // expect: false
  System.print("first")
} else if (System.print("yes")) { // expect: yes
  System.print("second") // expect: second
} else if (System.print("untested")) {
  System.print("third")
} else {
  System.print("last")
}
