// rule: string.times
// * repeats a string.
System.print("la" * 3) // expect: lalala
System.print("la" * 1) // expect: la
System.print("la" * 0 == "") // expect: true
System.print("la" * -0 == "") // expect: true
System.print("" * 5 == "") // expect: true
System.print("\0€" * 2 == "\0€\0€") // expect: true
