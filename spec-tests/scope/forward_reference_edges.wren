// rule: scope.forward-reference
// Names that start with A or Z may be used early.
System.print(Alpha) // expect: null
System.print(Zulu) // expect: null
var Alpha = 1
var Zulu = Zulu
System.print(Zulu) // expect: null
