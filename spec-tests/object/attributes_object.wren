// rule: object.class-attributes
// A class with a run-time attribute has one ClassAttributes object, and its metaclass has none.
#!sealed
class Jar {}
System.print(Jar.attributes.type) // expect: ClassAttributes
System.print(Jar.attributes == Jar.attributes) // expect: true
System.print(Jar.type.attributes) // expect: null
