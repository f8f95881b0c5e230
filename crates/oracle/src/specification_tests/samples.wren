// An instance of each core class, so that the VM can be asked for its methods.
import "meta" for Meta
import "random" for Random

#!key
class Plain {
  construct new() {}
}

class Steps is Sequence {
  construct new() {}
}

var instances = [
  Plain.new(), Class, true, Fiber.current, Fn.new {}, null, 1, Steps.new(),
  [].map {}, [].skip(0), [].take(0), [].where {}, "", "".bytes, "".codePoints,
  [], {}, MapEntry.new(1, 2), {}.keys, {}.values, 1..2, Plain.attributes, Random.new(1)
]

// A class that has no instances is stood in for by a plain object.
var Samples = Fn.new {|wanted|
  var found = instances.where {|instance| instance is wanted }.toList
  if (found.isEmpty && wanted != System && wanted != Meta) Fiber.abort("No sample of %(wanted).")
  return found.isEmpty ? instances[0] : found[0]
}

// The names of a class and its superclasses.
var Lineage = Fn.new {|type|
  return type.supertype ? "%(type) %(Lineage.call(type.supertype))" : type.name
}
