// rule: attributes.methods
// An attribute applies to the next class or method only.
#!onClass
class Tool {
  plain {}
  #!mark = "instance"
  size {}
  #!mark = "static"
  static size {}
  last {}
}
class Next {}
var methods = Tool.attributes.methods
System.print(methods.count) // expect: 2
System.print(methods["size"]) // expect: {null: {mark: [instance]}}
System.print(methods["static size"]) // expect: {null: {mark: [static]}}
System.print(Next.attributes) // expect: null
