// rule: errors.several
// A mistake does not hide a later one.
break // expect error
System.print("never")
System.print("\q") // expect error
this // expect error
