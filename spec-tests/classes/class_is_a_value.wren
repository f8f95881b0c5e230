// rule: classes.declaration
// A class is an object that knows its name, in either case.
class Planet {}
class moon {}
var alias = Planet
System.print(alias) // expect: Planet
System.print(moon) // expect: moon
System.print(Planet is Class) // expect: true
