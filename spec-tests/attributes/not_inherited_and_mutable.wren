// rule: attributes.identity
// Attributes are one shared mutable object per class and are not inherited.
#!level = low
#!level = 2
class Base {}
class Sub is Base {}
Base.attributes.self[null]["level"].add(true)
System.print(Base.attributes) // expect: attributes:{null: {level: [low, 2, true]}} methods:null
System.print(Sub.attributes) // expect: null
