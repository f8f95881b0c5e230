// rule: attributes.methods
// Method attributes are keyed by signature, with "init " for constructors and "static " for statics.
class Tool {
  #!mark = 1
  construct new(a) {}
  #!mark = 2
  static [a, b]=(v) {}
  #!mark = 3
  - {}
}
var methods = Tool.attributes.methods
System.print(["init new(_)", "static [_,_]=(_)", "-"].map {|k| methods[k][null]["mark"] }.toList) // expect: [[1], [2], [3]]
System.print(Tool.attributes.self) // expect: null
