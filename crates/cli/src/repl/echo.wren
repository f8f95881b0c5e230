// Turns the value of a REPL entry into the text that is shown.
//
// An expression such as `File.read(path)` suspends before it has a value, so the
// value is collected here in Wren, where it can arrive at any time.
class Echo {
  static text { __text }

  static collect(expression) {
    __text = null
    var value = expression.call()
    __text = value is String ? value : describe(value, [])
  }

  // Like `toString`, but with quotes, so that `["1"]` and `[1]` look different.
  // `outer` holds the lists and maps that `value` is inside.
  static describe(value, outer) {
    if (value is String) return quote(value)
    if (!(value is List || value is Map) || outer.count == 100) {
      var text = value.toString
      return text is String ? text : "[invalid toString]"
    }
    if (outer.contains(value)) return value is List ? "[...]" : "{...}"
    var around = outer + [value]
    if (value is List) return "[" + value.map {|it| describe(it, around) }.join(", ") + "]"
    var entries = value.map {|it| describe(it.key, around) + ": " + describe(it.value, around) }
    return "{" + entries.join(", ") + "}"
  }

  static quote(text) {
    for (mark in ["\\", "\"", "\%"]) text = text.replace(mark, "\\" + mark)
    return "\"" + text.replace("\n", "\\n").replace("\t", "\\t") + "\""
  }
}
