var total = 0

class Shape {
  construct new(name) { _name = name }
  static unit { Shape.new("unit") }
}

class Square is Shape {
  construct new(side) {
    super("square")
    this.side = side // W0104
    _side = side
  }

  area {
    _side * _side // W0101
  }

  sign {
    if (_side > 0) {
      return "plus"
    } else {
      "minus" // W0101
    }
  }

  twice() {
    Square.new(_side * 2) // W0101
  }

  toString {
    describe() // W0101
  }

  describe() { "a ${area}" } // W0102
  name { _name } // W0103
  perimeter { 4 * _sied } // W0103
  tally() { total + 1 } // W0104
  static count { __count } // W0103
  static make() { area } // W0104
}

class Circle is Shape {
  construct new() {
    super() // W0104
  }
  grow() { super.grow() } // W0104
}

var square = Square.new(2)
var big = square.twice()
var list = [1, 2]
var doubles = list.map {|n|
  big.scale(n) // W0101
}

System.print("Total: ${total + 1}") // W0102
System.print(list.length) // W0104
System.print(doubles[0]) // W0104
System.print("a".toUpperCase()) // W0104
System.print(square.area()) // W0104
System.print(Square.unit) // W0104
System.print(Square.new()) // W0104
System.println("a") // W0104
for (i in 3) System.print(i) // W0104
