// rule: attributes.runtime
// Attributes without ! leave no trace.
#key = 1
#group(key)
class Quiet {
  #key
  size {}
}
#dropped
#!kept
#group(dropped)
class Mixed {}
System.print(Quiet.attributes) // expect: null
System.print(Mixed.attributes.self) // expect: {null: {kept: [null]}}
