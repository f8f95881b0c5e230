// rule: sequence.contains
// Any true result of == gives true, and ends the search.
class Probe {
  static ==(other) { System.print(other) }
}
var found = [null, "yes", "unseen"].contains(Probe)
// expect: null
// expect: yes
System.print(found) // expect: true
