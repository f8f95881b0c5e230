// rule: classes.field-privacy
// Each class in a chain keeps its own fields, in methods and in functions.
class Top {
  construct new() {
    _a = "top a"
    _b = "top b"
  }
  top { [_a, _b] }
}
class Middle is Top {
  construct new() {
    super()
    Fn.new { _a = "middle a" }.call()
  }
  middle { _a }
}
class Bottom is Middle {
  construct new() {
    super()
    _b = "bottom b"
  }
  bottom { Fn.new { Fn.new { [_a, _b] }.call() }.call() }
}
var all = Bottom.new()
System.print(all.top) // expect: [top a, top b]
System.print(all.middle) // expect: middle a
System.print(all.bottom) // expect: [null, bottom b]
