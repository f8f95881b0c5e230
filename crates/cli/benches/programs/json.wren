// Writes nested data as JSON text, and reads it back a character at a time.
class Writer {
  static write(value) {
    if (value is String) return "\"" + value.replace("\"", "\\\"") + "\""
    if (value is List) return "[" + value.map {|each| write(each) }.join(",") + "]"
    if (!(value is Map)) return value.toString
    var text = ""
    for (entry in value) {
      if (text != "") text = text + ","
      text = text + "%(write(entry.key)):%(write(entry.value))"
    }
    return "{%(text)}"
  }
}

class Reader {
  construct new(text) {
    _text = text
    _at = 0
  }

  peek { _text[_at] }

  next() {
    _at = _at + 1
    return _text[_at - 1]
  }

  value() {
    if (peek == "\"") return string()
    if (peek == "[") return items([], "]") {|list| list.add(value()) }
    if (peek == "{") return items({}, "}") {|map| map[string()] = next() && value() }
    var word = ""
    while (!",]}".contains(peek)) word = word + next()
    if (word == "true" || word == "false") return word == "true"
    return word == "null" ? null : Num.fromString(word)
  }

  items(collection, closer, readItem) {
    while (next() != closer) {
      if (peek != closer) readItem.call(collection)
    }
    return collection
  }

  string() {
    var text = ""
    next()
    while (peek != "\"") {
      if (peek == "\\") next()
      text = text + next()
    }
    next()
    return text
  }
}

var total = 0
for (round in 1..25) {
  var orders = (1..200).map {|n|
    return {
      "id": n * round,
      "customer": "Customer \"number\" %(n)",
      "paid": n % 3 == 0,
      "note": null,
      "prices": [n / 4, n * 1.5, 19.99]
    }
  }.toList
  var text = Writer.write(orders)
  for (order in Reader.new(text).value()) total = total + order["id"] + order["prices"][0]
  total = total + text.count
}
System.print(total)
