// rule: attributes.group
// A group may be spread over lines, with newlines on either side of a comma.
#!size(

  width = 2

  ,

  height,

)
#!mark(only = "one"

)
class Tool {}
var groups = Tool.attributes.self
System.print(groups["size"]["width"]) // expect: [2]
System.print(groups["size"]["height"]) // expect: [null]
System.print(groups["mark"]) // expect: {only: [one]}
