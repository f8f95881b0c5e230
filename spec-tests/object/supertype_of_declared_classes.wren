// rule: object.class-supertype
// supertype is the class after is, or Object if there is none.
class Boat {}
class Ferry is Boat {}
System.print(Ferry.supertype == Boat) // expect: true
System.print(Boat.supertype) // expect: Object
System.print(Ferry.type.supertype) // expect: Class
