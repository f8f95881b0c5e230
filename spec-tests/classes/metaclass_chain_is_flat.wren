// rule: classes.static
// Every metaclass inherits directly from Class, whatever its class inherits from.
class Base {}
class Sub is Base {}
System.print([Sub.type, Sub.type.supertype, Sub.type.type, Sub.type.type.type]) // expect: [Sub metaclass, Class, Class, Class]
System.print([Sub is Base, Sub is Base.type, Sub is Sub.type, Sub is Class]) // expect: [false, false, true, true]
