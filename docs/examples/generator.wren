// A fiber keeps its variables while it waits.
var squares = Fiber.new {
  var n = 1
  while (true) {
    Fiber.yield(n * n)
    n = n + 1
  }
}

System.print(squares.call())
System.print(squares.call())
System.print(squares.call())
