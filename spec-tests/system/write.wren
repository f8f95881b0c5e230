// rule: system.write
// write stays on its line and gives back its argument.
System.write("a")
System.write(null)
System.print() // expect: anull
System.print(System.write(4) + 1) // expect: 45
