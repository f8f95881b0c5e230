// rule: lexical.interpolation
// Each level of interpolation counts its own parentheses.
System.print("a%(("b%((1) + (2))c") + ("d"))e") // expect: ab3cde
System.print("%("""raw %(x)""")\t%("")" == "raw \%(x)\t") // expect: true
