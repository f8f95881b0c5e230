// rule: syntax.conditional
// A conditional may be broken after ? and after the colon.
System.print(false ?

  "yes" :

  "no") // expect: no
