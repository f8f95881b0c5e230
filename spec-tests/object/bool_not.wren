// rule: object.bool-not
// ! gives the other boolean, however that one was made.
System.print(!(1 < 2)) // expect: false
System.print(!(2 < 1)) // expect: true
System.print(!false == true) // expect: true
System.print(!true == false) // expect: true
System.print(!!!false) // expect: true
