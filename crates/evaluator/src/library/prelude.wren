// The part of the core library that is written in Wren.
//
// A method is here if it calls one that a program can define: `iterate(_)`,
// `toString`, `==(_)`, a callback. Such a call may yield or recurse without
// end, and only Wren code can be parked. Every other method is a primitive, in
// the Rust file named after its class.
//
// Which methods get called, how often and in what order is part of the
// language, so even `!value` is not to be rewritten lightly.

class Bool {}
class Null {}
class Num {}
class Fn {}
class Fiber {}

// Spec: sequence.protocol, sequence.callbacks
class Sequence {
  // Spec: sequence.is-empty
  isEmpty { iterate(null) ? false : true }

  // Spec: sequence.count
  count {
    var total = 0
    for (each in this) total = total + 1
    return total
  }

  count(test) {
    var total = 0
    for (each in this) if (test.call(each)) total = total + 1
    return total
  }

  // Spec: sequence.all
  all(test) {
    var verdict = true
    for (each in this) if (!(verdict = test.call(each))) break
    return verdict
  }

  // Spec: sequence.any
  any(test) {
    var verdict = false
    for (each in this) if (verdict = test.call(each)) break
    return verdict
  }

  // Spec: sequence.contains
  contains(wanted) {
    for (each in this) if (wanted == each) return true
    return false
  }

  // Spec: sequence.each
  each(action) {
    for (each in this) action.call(each)
  }

  // Spec: sequence.reduce
  reduce(total, combine) {
    for (each in this) total = combine.call(total, each)
    return total
  }

  reduce(combine) {
    var at = iterate(null)
    var total = !at ? Fiber.abort("Can't reduce an empty sequence.") : iteratorValue(at)
    while (at = iterate(at)) total = combine.call(total, iteratorValue(at))
    return total
  }

  // Spec: sequence.lazy
  map(change) { MapSequence.new(this, change) }
  where(test) { WhereSequence.new(this, test) }
  skip(count) { SkipSequence.new(this, Check.count(count)) }
  take(count) { TakeSequence.new(this, Check.count(count)) }

  // Spec: sequence.to-list
  toList {
    var list = []
    for (each in this) list.add(each)
    return list
  }

  // Spec: sequence.join
  join() { join("") }
  join(separator) { Text.new().addJoined(this, separator).toString }
}

class String is Sequence {
  bytes { StringByteSequence.new(this) }
  codePoints { StringCodePointSequence.new(this) }
}

// Spec: range.as-sequence
class Range is Sequence {}

class List is Sequence {
  // Spec: list.add-all
  addAll(sequence) {
    for (each in sequence) add(each)
    return sequence
  }

  // Spec: list.plus
  +(sequence) {
    var both = toList
    both.addAll(sequence)
    return both
  }

  // Spec: list.sort
  sort() { sort {|a, b| a < b } }

  sort(isBefore) {
    Sort.between(this, 0, count - 1, Check.comparer(isBefore))
    return this
  }

  toString { Text.new().addList(this, 1, null).toString }
}

class Map is Sequence {
  keys { MapKeySequence.new(this) }
  values { MapValueSequence.new(this) }
  iteratorValue(at) { MapEntry.new(keyIteratorValue_(at), valueIteratorValue_(at)) }
  toString { Text.new().addMap(this, 1, null).toString }
}

// The constructor and the getters of these two are in pair.rs.
class MapEntry {
  toString { "%(_key):%(_value)" }
}

class ClassAttributes {
  toString { "attributes:%(_self) methods:%(_methods)" }
}

class System {
  // Spec: system.print
  static print(value) {
    Output.writeLine(value.toString)
    return value
  }

  // Spec: system.write
  static write(value) {
    writeString_(value.toString)
    return value
  }

  // Spec: system.print-all
  static printAll(sequence) {
    writeAll(sequence)
    print()
  }

  static writeAll(sequence) {
    for (each in sequence) write(each)
  }
}

// Views: sequences that hold no elements, but ask a source for them. The
// methods that only pass the request on are listed in view.rs.

// Spec: sequence.map
class MapSequence is Sequence {
  construct new(source, change) {
    _source = source
    _change = change
  }

  iteratorValue(at) {
    var original = _source.iteratorValue(at)
    return _change.call(original)
  }
}

// Spec: sequence.where
class WhereSequence is Sequence {
  construct new(source, test) {
    _source = source
    _test = test
  }

  iterate(at) {
    while (true) {
      at = _source.iterate(at)
      var isSettled = at ? _test.call(_source.iteratorValue(at)) : true
      if (isSettled) return at
    }
  }
}

// Spec: sequence.skip
class SkipSequence is Sequence {
  construct new(source, unwanted) {
    _source = source
    _unwanted = unwanted
  }

  iterate(at) {
    var toSkip = at ? 0 : _unwanted
    while (true) {
      at = _source.iterate(at)
      if (toSkip > 0 && at) toSkip = toSkip - 1 else return at
    }
  }
}

// Spec: sequence.take
class TakeSequence is Sequence {
  construct new(source, wanted) {
    _source = source
    _wanted = wanted
  }

  iterate(at) {
    var earlierRequests = !at ? 0 : _requests
    _requests = earlierRequests + 1
    if (_requests > _wanted) return null
    return _source.iterate(at)
  }
}

class StringByteSequence is Sequence {
  construct new(source) { _source = source }
}

class StringCodePointSequence is Sequence {
  construct new(source) { _source = source }
}

class MapKeySequence is Sequence {
  construct new(source) { _source = source }
}

class MapValueSequence is Sequence {
  construct new(source) { _source = source }
}

// Helpers. No other module can see these.

// Checks of arguments. Its methods are in argument.rs.
class Check {}

// Writes a line. Its method is in system.rs.
class Output {}

// A string being built, so that joining takes time in proportion to the result.
// Its buffer, `add(_)` and static methods are in text.rs.
foreign class Text {
  addJoined(sequence, separator) {
    var before = ""
    for (each in sequence) {
      add(before).add(each.toString)
      before = separator
    }
    return this
  }

  // Spec: list.to-string
  addList(list, depth, mark) {
    var before = ""
    add("[")
    for (each in list) {
      add(before).addAny(each, depth, mark)
      before = ", "
    }
    return add("]")
  }

  // Spec: map.to-string
  addMap(map, depth, mark) {
    var before = ""
    add("{")
    for (entry in map) {
      add(before).addAny(entry.key, depth, mark).add(": ").addAny(entry.value, depth, mark)
      before = ", "
    }
    return add("}")
  }

  // A list or map inside another is written in place, not built apart and copied.
  addAny(value, depth, mark) {
    if (Text.isList(value)) return addList(value, depth + 1, Text.nextMark(value, depth, mark))
    if (Text.isMap(value)) return addMap(value, depth + 1, Text.nextMark(value, depth, mark))
    return add(value.toString)
  }
}

// Lomuto's quicksort. A comparer sees each comparison, so the algorithm is fixed.
// `exchange` is in list.rs.
// Spec: list.sort-order
class Sort {
  static between(list, first, last, isBefore) {
    while (first < last) {
      var pivot = list[last]
      var boundary = first
      for (index in first...last) {
        if (isBefore.call(list[index], pivot)) {
          exchange(list, boundary, index)
          boundary = boundary + 1
        }
      }
      exchange(list, boundary, last)
      between(list, first, boundary - 1, isBefore)
      first = boundary + 1
    }
  }
}
