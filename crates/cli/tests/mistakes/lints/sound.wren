import "random" for Random

// It calls a method that only its subclasses have.
class Animal {
  construct new() {}
  speak() { System.write(sound) }
  legs {
    unfinished()
  }
  unfinished() { Fiber.abort("A subclass must define this.") }
}

class Dog is Animal {
  construct new() { super() }
  sound { "" }
  legs { 4 }
}

// So does this, and they may be in another module.
class Visitor {
  construct new() {}
  walk(node) { visit(node) }
}

class Log is Sequence {
  construct new() { _lines = [] }
  iterate(at) { _lines.iterate(at) }
  iteratorValue(at) { _lines[at] }
  size { count }
  lazy { _lazy || (_lazy = 1) }
  <<(line) { _lines.add(line) }

  write(line) {
    this << line
  }

  maybe(line) {
    line && write(line)
  }

  last=(line) {
    _lines[-1] = line
  }
}

var changing = 1
changing = "text"
changing.count

var logger = null
if (logger) logger.write("never")

var name = "Ada"
var shell = "echo ${HOME} ${1}"
var raw = """${name}"""
var filled = "${name}".replace("${name}", name)

Fiber.new {
  1.missing
}.try()

Dog.new().speak()
var legs = Dog.new().legs
Random.new().float()
System.write(Dog.name[0...0])
[1].each {|n|
  Log.new().write(n)
}
