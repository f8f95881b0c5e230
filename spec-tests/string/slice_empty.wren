// rule: string.slice
// An exclusive range with equal ends is empty, and so is the slice at the end.
System.print("planet"[2...2] == "") // expect: true
System.print("planet"[6...6] == "") // expect: true
System.print("planet"[6..-1] == "") // expect: true
System.print(""[0..-1] == "") // expect: true
System.print(""[0...0] == "") // expect: true
