// rule: map.entry
// toString shows the stored key and value even if a subclass overrides the getters.
class Masked is MapEntry {
  construct new() { super("k", "v") }
  key { "hidden" }
  value { "hidden" }
}
System.print(Masked.new()) // expect: k:v
