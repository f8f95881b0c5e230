// rule: attributes.shape
// Repeated keys and groups gather their values in order.
#!tag = 1
#!info(tag = "a", tag = "b", other)
#!tag = 1
#!info(tag = "c")
#!info = 2
class Tool {}
var groups = Tool.attributes.self
System.print(groups.count) // expect: 2
System.print(groups[null]["tag"]) // expect: [1, 1]
System.print(groups[null]["info"]) // expect: [2]
System.print(groups["info"]["tag"]) // expect: [a, b, c]
System.print(groups["info"].count) // expect: 2
