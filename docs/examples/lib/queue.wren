class Link {
  construct new(value) { _value = value }
  value { _value }
  next { _next }
  next=(link) { _next = link }
}

// First in, first out: a linked list.
class Queue {
  construct new() {}

  isEmpty { _first == null }

  add(value) {
    var link = Link.new(value)
    if (isEmpty) {
      _first = link
    } else {
      _last.next = link
    }
    _last = link
  }

  take() {
    var value = _first.value
    _first = _first.next
    return value
  }
}
