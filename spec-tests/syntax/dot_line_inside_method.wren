// rule: syntax.leading-dot
// A line that starts with a dot continues a local, a field, a static field or a call on this or super.
class Word {
  construct new() {}
  text { "four" }
  show(local) {
    _field = "ab"
    __shared = "abc"
    System.print(local
      .count) // expect: 1
    System.print(_field
      .count) // expect: 2
    System.print(__shared
      .count) // expect: 3
    System.print(text
      .count) // expect: 4
    System.print(super.type
      .name) // expect: Word
  }
}
Word.new().show("a")
