// rule: string.slice
// A rising range selects the characters between its ends.
System.print("planet"[1..3]) // expect: lan
System.print("planet"[1...3]) // expect: la
System.print("planet"[2..2]) // expect: a
System.print("planet"[0..5]) // expect: planet
System.print("planet"[0...6]) // expect: planet
System.print("planet"[-3..-1]) // expect: net
System.print("planet"[1...-1]) // expect: lane
System.print("a\0b"[1..2] == "\0b") // expect: true
