// rule: classes.sealed
// Sequence and System may be inherited from.
class Once is Sequence {
  construct new() {}
  iterate(iterator) { !iterator }
  iteratorValue(iterator) { "only" }
}
class Console is System {}
System.print(Once.new().toList) // expect: [only]
System.print(Console.supertype) // expect: System
