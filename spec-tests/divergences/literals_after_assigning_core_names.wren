// rule: divergences.literals-ignore-variables
// Literals work after the core names are assigned.
// C VM: "Null does not implement 'new()'."
List = Map = Object = null
class Plain {}
System.print("%([1]) %({2: 3}) %(Plain.supertype)") // expect: [1] {2: 3} Object
