// rule: system.print
// print gives back the value itself and not its text.
System.print(System.print(4) + 1) // expect: 4
// expect: 5
System.print(System.print()) // expect:
// expect: null
