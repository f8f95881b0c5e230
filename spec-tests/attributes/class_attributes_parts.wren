// rule: attributes.class-attributes
// A part with no attributes is null.
#!onClass
class First {
  size {}
}
class Second {
  #!onMethod
  size {}
}
System.print(First.attributes is ClassAttributes) // expect: true
System.print(First.attributes) // expect: attributes:{null: {onClass: [null]}} methods:null
System.print(Second.attributes) // expect: attributes:null methods:{size: {null: {onMethod: [null]}}}
